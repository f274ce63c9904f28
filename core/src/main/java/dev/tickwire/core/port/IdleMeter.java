package dev.tickwire.core.port;

import static dev.tickwire.core.math.Cycles.NEVER;

/** The time after the warm-up in which a wire sends nothing though a packet waits. Parts of cycles count. */
final class IdleMeter {
    private final Wire wire;
    private final long warmup;
    private long waitingSince = NEVER;
    private double idleCycles;

    IdleMeter(Wire wire, long warmupCycles) {
        this.wire = wire;
        warmup = warmupCycles;
    }

    /** Says whether any packet waits at the end of this cycle. */
    void waiting(boolean any, long now) {
        if (any) {
            waitingSince = Math.min(waitingSince, now);
        } else {
            closeGap(now);
        }
    }

    /** Must come before the wire starts a packet. */
    void closeGap(long now) {
        idleCycles += openGap(now);
        waitingSince = NEVER;
    }

    double idleCycles(long end) {
        return idleCycles + openGap(end);
    }

    private double openGap(long now) {
        long from = Math.max(waitingSince, warmup);
        return from >= now ? 0 : Math.max(0, (double) (now - from) - wire.busyPast(from));
    }
}
