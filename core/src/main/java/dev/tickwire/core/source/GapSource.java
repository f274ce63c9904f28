package dev.tickwire.core.source;

import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.RandomStream;

/** A source that waits a random gap after each packet. The fraction of a cycle is carried from gap to gap. */
abstract class GapSource implements Source {
    private final Origin origin;
    private final Sizes sizes;
    private long cycle;
    private double fraction;

    GapSource(Origin origin, Sizes sizes) {
        this.origin = origin;
        this.sizes = sizes;
        cycle = origin.startCycle();
    }

    /** The cycles from the packet just sent to the next. */
    abstract double nextGap(RandomStream random);

    /** Puts off the next packet. */
    final void waitFor(double gapCycles) {
        double total = fraction + gapCycles;
        double whole = Math.floor(total < Cycles.LAST ? total : Cycles.LAST);
        cycle += (long) whole;
        fraction = total - whole;
    }

    @Override
    public final long nextCycle() {
        return cycle;
    }

    @Override
    public final double nextFraction() {
        return fraction;
    }

    @Override
    public final void warned(long excessCycles, long now) {
        cycle = Math.max(cycle, now + excessCycles);
    }

    @Override
    public final void fire(long now) {
        int size = (int) sizes.next(origin.random());
        waitFor(nextGap(origin.random()));
        origin.send(size, now);
    }
}
