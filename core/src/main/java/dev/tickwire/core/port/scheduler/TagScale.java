package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.math.Fraction;
import java.math.BigInteger;
import java.util.Collection;

/**
 * The fixed point of a port's tags. A tag is rounded down to a whole number of units, and its remainder carried.
 *
 * @param unitsPerCycle how many units of a tag make one cycle
 */
record TagScale(long unitsPerCycle) {
    /** The least resolution, in units for each byte at the port's rate. */
    private static final long UNITS_PER_BYTE = 256;

    /** The most that the slowest queue's byte may cost for the sake of precision, leaving room for a long backlog. */
    private static final Fraction MAX_FINE_COST = Fraction.of(1L << 24);

    /** The scale for tags that follow real time, and so must span a whole run. */
    static TagScale coarse(Fraction portRate) {
        return new TagScale(doubledUpTo(1, portRate.times(UNITS_PER_BYTE).ceil()));
    }

    /**
     * The scale for a port whose queues pay these numbers of cycles for a byte. Where it can, it makes every cost a
     * whole number of units, so that tags which are equal on paper are equal here.
     */
    static TagScale fine(Fraction portRate, Collection<Fraction> costs) {
        Fraction slowest = costs.stream().reduce(Fraction.ONE.dividedBy(portRate), Fraction::max);
        long most = MAX_FINE_COST.dividedBy(slowest.max(Fraction.ONE)).floor();
        BigInteger limit = BigInteger.valueOf(most);
        BigInteger common = portRate.numerator();
        for (Fraction cost : costs) {
            if (common.compareTo(limit) <= 0) {
                common = common.multiply(cost.denominator()).divide(common.gcd(cost.denominator()));
            }
        }
        long exact = common.compareTo(limit) <= 0 ? common.longValueExact() : 1;
        return new TagScale(
                doubledUpTo(exact, Math.max(most / 2, coarse(portRate).unitsPerCycle())));
    }

    private static long doubledUpTo(long from, long least) {
        long units = from;
        while (units < least) {
            units *= 2;
        }
        return units;
    }

    long fromCycles(long cycles) {
        return cycles * unitsPerCycle;
    }

    long toCycles(long units) {
        return units / unitsPerCycle;
    }

    /** What a byte takes at a rate in bytes per cycle, in units. */
    Fraction unitsPerByte(Fraction rate) {
        return Fraction.of(unitsPerCycle).dividedBy(rate);
    }

    TagNames names(String start, String finish) {
        return new TagNames(start, finish, unitsPerCycle);
    }
}
