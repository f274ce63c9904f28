package dev.tickwire.core.source;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.Fraction;
import java.math.BigInteger;
import java.util.List;

/**
 * A constant source whose rate follows a schedule, in whole numbers: each cycle earns credits at the present rate, each
 * packet costs them, and a packet is made in the cycle in which those before it have been paid for.
 */
final class ScheduledConstantSource implements Source {
    /**
     * The exchange rates, which all members share.
     *
     * @param perUnit the cost of a byte, or of a packet if the rate counts packets
     * @param perCycle what a cycle of each step earns
     * @param perPeriod what a period earns, or the largest long if that is more or the schedule does not repeat
     */
    record Credits(Schedule schedule, long perUnit, List<Long> perCycle, long perPeriod) {
        private static final Fraction MOST = Fraction.of(1L << 61);

        /** A unit is the rates' common denominator, or the most that cannot overflow. */
        static Credits of(Load load, Schedule schedule) {
            List<Fraction> rates = schedule.steps().stream()
                    .map(step -> step.speed().times(load.rate().perCycle()))
                    .toList();
            Fraction largest = rates.stream().reduce(Fraction.of(load.units(load.largestPacket())), Fraction::max);
            BigInteger limit = BigInteger.valueOf(MOST.dividedBy(largest).floor());
            long perUnit = rates.stream()
                    .map(Fraction::denominator)
                    .reduce(
                            BigInteger.ONE,
                            (a, b) -> a.divide(a.gcd(b)).multiply(b).min(limit))
                    .longValueExact();
            List<Long> perCycle =
                    rates.stream().map(rate -> rate.times(perUnit).round()).toList();
            return new Credits(schedule, perUnit, perCycle, perPeriod(schedule, perCycle));
        }

        private static long perPeriod(Schedule schedule, List<Long> perCycle) {
            Schedule.Cursor cursor = schedule.new Cursor();
            Fraction earned = Fraction.ZERO;
            long from = 0;
            for (long rate : perCycle) {
                cursor.seek(from);
                earned = earned.plus(Fraction.of(rate).times(cursor.end() - from));
                from = cursor.end();
            }
            return schedule.repeats() ? earned.min(Fraction.of(Long.MAX_VALUE)).floor() : Long.MAX_VALUE;
        }
    }

    private final Origin origin;
    private final Load load;
    private final Credits credits;
    private final Schedule.Cursor cursor;
    private long cycle;

    /** What is still owed at the start of {@link #cycle}: less than that cycle earns. */
    private long owed;

    /** Takes the share of a mean gap by which the first packet is put off. */
    ScheduledConstantSource(Origin origin, Load load, Credits credits, double phase) {
        this.origin = origin;
        this.load = load;
        this.credits = credits;
        cursor = credits.schedule.new Cursor();
        cycle = credits.perPeriod == 0 ? NEVER : origin.startCycle();
        double meanUnits = load.rate().inPackets() ? 1 : load.sizes().mean().doubleValue();
        pay((long) (phase * meanUnits * (double) credits.perUnit));
    }

    @Override
    public long nextCycle() {
        return cycle;
    }

    @Override
    public void fire(long now) {
        int size = (int) load.sizes().next(origin.random());
        origin.send(size, now);
        pay(load.units(size) * credits.perUnit);
    }

    @Override
    public void warned(long excessCycles, long now) {
        if (cycle < now + excessCycles) {
            cycle = now + excessCycles;
            owed = 0;
            pay(0);
        }
    }

    private void pay(long cost) {
        owed += cost;
        if (cycle <= Cycles.LAST && owed >= credits.perPeriod) {
            cycle = cursor.periodsAfter(cycle, owed / credits.perPeriod);
            owed %= credits.perPeriod;
        }
        while (cycle <= Cycles.LAST) {
            cursor.seek(cycle);
            long rate = credits.perCycle.get(cursor.index());
            long cyclesLeft = cursor.end() - cycle;
            if (rate > 0 && owed / rate < cyclesLeft) {
                cycle += owed / rate;
                owed %= rate;
                return;
            }
            owed -= cyclesLeft * rate;
            cycle += cyclesLeft;
        }
    }
}
