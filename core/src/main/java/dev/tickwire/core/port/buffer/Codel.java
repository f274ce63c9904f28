package dev.tickwire.core.port.buffer;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import java.util.List;

/**
 * Controlled delay (RFC 8289). Once packets have waited longer than the target for a whole interval, it drops one as it
 * leaves, and then one after each interval / sqrt(count) until the wait falls. It judges one packet at a time, so it
 * sets the next drop's time when it drops, where the RFC first looks at the following packet.
 */
final class Codel implements Dropper {
    private static final Param<Long> TARGET =
            Param.time("target", "The standing delay that it accepts").orElse("5 ms");
    private static final Param<Long> INTERVAL = Param.time("interval", "How long the delay may stay above the target")
            .positive()
            .orElse("100 ms");

    /** A dropping state that ended fewer than this many intervals ago lends the next its rate. */
    private static final int MEMORY_INTERVALS = 16;

    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "codel",
            "Drops at the head while the delay stays above a target (RFC 8289)",
            List.of(TARGET, INTERVAL, RedRamp.ECN),
            Codel::new);

    private final Scope scope;
    private final long targetCycles;
    private final long intervalCycles;
    private final boolean ecn;

    /** When the delay will have been above the target for an interval, or NEVER while it is below. */
    private long firstAboveTime = NEVER;

    private long dropNext;
    private long count;
    private long lastCount;
    private boolean dropping;

    private Codel(Settings settings, Scope scope) {
        this.scope = scope;
        targetCycles = settings.get(TARGET);
        intervalCycles = settings.get(INTERVAL);
        ecn = settings.get(RedRamp.ECN);
    }

    @Override
    public Verdict leaving(Packet packet, long now) {
        if (!isPersistentlyLate(packet, now)) {
            dropping = false;
            return Verdict.PASS;
        }
        if (!dropping) {
            long recent = count - lastCount;
            count = recent > 1 && (now - dropNext) / MEMORY_INTERVALS < intervalCycles ? recent : 1;
            lastCount = count;
            dropNext = now;
            dropping = true;
        } else if (now >= dropNext) {
            count++;
        } else {
            return Verdict.PASS;
        }
        dropNext += Math.max(1, (long) ((double) intervalCycles / Math.sqrt((double) count)));
        return Verdict.signal(packet, ecn);
    }

    private boolean isPersistentlyLate(Packet packet, long now) {
        long bytesBehind = scope.bytes() - scope.buffer().footprint(packet.size);
        if (now - packet.arrival < targetCycles || bytesBehind <= scope.buffer().footprint(scope.largestPacket())) {
            firstAboveTime = NEVER;
        } else if (firstAboveTime == NEVER) {
            firstAboveTime = now + intervalCycles;
        }
        return now >= firstAboveTime;
    }

    @Override
    public void gauges(Gauges gauges) {
        gauges.add("codel_count", () -> dropping ? count : 0);
    }
}
