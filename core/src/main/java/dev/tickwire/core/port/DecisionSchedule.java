package dev.tickwire.core.port;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.framing.Framing;
import org.jspecify.annotations.Nullable;

/**
 * When the scheduler may decide. Each decision books the wire and the datapath, on a timetable that runs one decision
 * latency ahead of the real ones, so the next decision begins just in time to follow without a gap.
 */
final class DecisionSchedule {
    private final Wire wire;
    private final @Nullable Wire datapath;
    private final long intervalCycles;
    private final long warmup;
    private long nextDecision;
    private long bookedCycles;

    DecisionSchedule(Fraction rate, Framing framing, Pipeline pipeline, long warmupCycles) {
        warmup = warmupCycles;
        wire = new Wire(rate, framing, 0);
        Datapath bus = pipeline.datapath();
        datapath = bus == null ? null : bus.asWire();
        intervalCycles = pipeline.intervalCycles();
    }

    /** The first cycle in which another decision may begin. */
    long nextDecision() {
        return nextDecision;
    }

    /** Books a packet chosen in this cycle, and returns its departure on this timetable. */
    long book(Packet packet, long now) {
        long departure = wire.send(packet, now);
        nextDecision = Math.max(now + intervalCycles, wire.freeCycle());
        if (datapath != null) {
            departure = Math.max(departure, datapath.send(packet, now));
            nextDecision = Math.max(nextDecision, datapath.freeCycle());
        }
        bookedCycles += Math.max(0, nextDecision - Math.max(now, warmup));
        return departure;
    }

    /** The cycles from the warm-up to {@code end} in which no further decision could have begun. */
    long bookedCycles(long end) {
        return Math.max(0, bookedCycles - Math.max(0, nextDecision - Math.max(end, warmup)));
    }
}
