package dev.tickwire.emulator.trace;

import dev.tickwire.core.math.Fraction;
import java.math.BigInteger;
import java.util.List;

/**
 * The unit of a value change dump, which IEEE 1364 limits to 1, 10 or 100 of s, ms, us, ns, ps or fs.
 *
 * @param exponent the unit is 10 to the minus this, in seconds
 */
record Timescale(int exponent) {
    private static final int FINEST = 15;
    private static final List<String> UNITS = List.of("s", "ms", "us", "ns", "ps", "fs");
    private static final Fraction ENOUGH_UNITS = Fraction.of(1000);

    /** The coarsest unit in which a cycle is whole, or else in which it is good to a part in a thousand. */
    static Timescale of(Fraction clockHz) {
        for (int exponent = 0; exponent < FINEST; exponent++) {
            Timescale scale = new Timescale(exponent);
            Fraction cycle = scale.unitsPerSecond().dividedBy(clockHz);
            if (cycle.isWhole() || cycle.compareTo(ENOUGH_UNITS) >= 0) {
                return scale;
            }
        }
        return new Timescale(FINEST);
    }

    Fraction unitsPerSecond() {
        return Fraction.of(BigInteger.TEN.pow(exponent), BigInteger.ONE);
    }

    String text() {
        return "1" + "0".repeat(Math.floorMod(-exponent, 3)) + " " + UNITS.get((exponent + 2) / 3);
    }
}
