package dev.tickwire.core.source;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.RandomStream;

/** Puts each packet of an open-loop source off by a random time, without changing their order or their rate. */
final class JitteredSource extends ForwardingSource {
    private final long jitterCycles;
    private final RandomStream random;
    private long offset;
    private long lastFired;

    JitteredSource(Source source, long jitterCycles, Origin origin) {
        super(source);
        this.jitterCycles = jitterCycles;
        random = origin.random().fork("jitter");
        offset = random.nextBelow(jitterCycles + 1);
    }

    @Override
    public long nextCycle() {
        long due = super.nextCycle();
        return due > Cycles.LAST ? NEVER : Math.max(lastFired, due + offset);
    }

    @Override
    public void fire(long now) {
        lastFired = now;
        offset = random.nextBelow(jitterCycles + 1);
        super.fire(now);
    }
}
