package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.math.Fraction;

/**
 * A limit on some traffic: at most {@code burstBytes + rate * t} in any t cycles. Flows that have the same instance keep
 * within it together, as those of an aggregate do.
 */
final class Envelope {
    private final Fraction rate;
    private final double burstBytes;

    /** A burst that allows for the whole of every wait so far. It holds even if packets overtake each other. */
    private final double looseBurstBytes;

    Envelope(Fraction rate, double burstBytes) {
        this(rate, burstBytes, burstBytes);
    }

    private Envelope(Fraction rate, double burstBytes, double looseBurstBytes) {
        this.rate = rate;
        this.burstBytes = burstBytes;
        this.looseBurstBytes = looseBurstBytes;
    }

    /** Bytes per cycle. */
    Fraction rate() {
        return rate;
    }

    double burstBytes() {
        return burstBytes;
    }

    Envelope plus(Envelope other) {
        return new Envelope(rate.plus(other.rate), burstBytes + other.burstBytes);
    }

    Envelope times(int copies) {
        return new Envelope(copies == 1 ? rate : rate.times(copies), burstBytes * copies);
    }

    /** The envelope after a server that keeps its order, and delays it by so much beyond its own burst, and in all. */
    Envelope after(double latencyCycles, double delayCycles) {
        double bytesPerCycle = rate.doubleValue();
        return new Envelope(
                rate, burstBytes + bytesPerCycle * latencyCycles, looseBurstBytes + bytesPerCycle * delayCycles);
    }

    /** The envelope of the same traffic, some of which came this way and some the other. */
    Envelope rejoining(Envelope other) {
        return new Envelope(rate, Math.max(looseBurstBytes, other.looseBurstBytes));
    }

    /** An envelope for a member that came either this way or the other. */
    Envelope or(Envelope other) {
        return new Envelope(
                rate, Math.max(burstBytes, other.burstBytes), Math.max(looseBurstBytes, other.looseBurstBytes));
    }
}
