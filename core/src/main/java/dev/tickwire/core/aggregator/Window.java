package dev.tickwire.core.aggregator;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.Fraction;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * WBFA's window w, as a whole number of parts. Input 0 raises it and input 1 lowers it; time drains it toward 0. The
 * parts are chosen so that every step is exact, unless that would overflow; steps are then rounded, each within a
 * millionth.
 */
final class Window {
    private static final Fraction MOST_PARTS = Fraction.of(1L << 61);
    private static final long LEAST_ROUNDED_STEP = 1L << 20;
    private static final int MAX_SHIFT = 40;

    private final double partsPerUnit;
    private final long limit;
    private final long[] costPerByte = new long[2];

    /** What each beat takes away while that input leads. */
    private final long[] drainPerBeat = new long[2];

    /** A beat is one cycle, or 2^shift of them if one would drain too little to count. */
    private final int shift;

    private long value;
    private long beat;

    /** Takes wmax, and for each input what a byte adds and what a cycle drains while it leads. */
    Window(Fraction wmax, List<Fraction> costs, List<Fraction> drains) {
        BigInteger common = Stream.of(List.of(wmax), costs, drains)
                .flatMap(List::stream)
                .map(Fraction::denominator)
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b));
        Fraction exact = Fraction.of(common, BigInteger.ONE);
        Fraction scale = exact.min(MOST_PARTS.dividedBy(wmax));
        shift = scale.equals(exact) ? 0 : shiftFor(Collections.min(drains).times(scale));
        partsPerUnit = scale.doubleValue();
        limit = wmax.times(scale).floor();
        for (int input = 0; input < 2; input++) {
            // Rounded down, so that a packet that fits wmax exactly still does.
            costPerByte[input] = costs.get(input).times(scale).floor();
            drainPerBeat[input] = Math.max(
                    1,
                    drains.get(input).times(1L << shift).min(wmax).times(scale).round());
        }
    }

    /** A window at 0 with another's steps. Much cheaper than working them out again. */
    Window(Window like) {
        partsPerUnit = like.partsPerUnit;
        limit = like.limit;
        shift = like.shift;
        System.arraycopy(like.costPerByte, 0, costPerByte, 0, 2);
        System.arraycopy(like.drainPerBeat, 0, drainPerBeat, 0, 2);
    }

    private static int shiftFor(Fraction partsPerCycle) {
        int shift = 0;
        while (shift < MAX_SHIFT && partsPerCycle.times(1L << shift).compareTo(Fraction.of(LEAST_ROUNDED_STEP)) < 0) {
            shift++;
        }
        return shift;
    }

    /** The first cycle, from this one on, in which an input's packet keeps the window within wmax. */
    long whenAllowing(int input, int size, long now) {
        long excess = leadOf(input, now) + size * costPerByte[input] - limit;
        if (excess <= 0) {
            return now;
        }
        long beats = (excess + drainPerBeat[input] - 1) / drainPerBeat[input];
        return beats > Cycles.LAST >> shift ? NEVER : ((now >> shift) + beats) << shift;
    }

    void charge(int input, int size, long now) {
        long lead = leadOf(input, now) + size * costPerByte[input];
        value = input == 0 ? lead : -lead;
        beat = now >> shift;
    }

    /** How far an input is ahead of the other, in parts: w or -w. */
    long leadOf(int input, long now) {
        long drain = drainPerBeat[value > 0 ? 0 : 1];
        long beats = (now >> shift) - beat;
        long drained = Math.multiplyHigh(beats, drain) != 0 || beats * drain < 0 ? Long.MAX_VALUE : beats * drain;
        long w = Long.signum(value) * Math.max(0, Math.abs(value) - drained);
        return input == 0 ? w : -w;
    }

    /**
     * The bytes per cycle that an input gets while the other is idle. If the window has no room for a beat's drain
     * beside a largest packet, it can reach 0 within a beat and lose the rest of it: twice for each wmax sent, at most.
     */
    Fraction sureRate(int input, int largestPacket) {
        Fraction beatsPerByte = Fraction.of(costPerByte[input], drainPerBeat[input]);
        if (limit - largestPacket * costPerByte[input] < drainPerBeat[input]) {
            beatsPerByte =
                    beatsPerByte.plus(Fraction.of(costPerByte[input], limit).times(2));
        }
        return Fraction.ONE.dividedBy(beatsPerByte.times(1L << shift));
    }

    /** How far an input can fall behind a line of its sure rate: two such losses, and the wait for a whole beat. */
    double lagCycles() {
        return Math.scalb(3.0, shift);
    }

    /** The window just after the last packet was sent. */
    long rounded() {
        return Math.round((double) value / partsPerUnit);
    }
}
