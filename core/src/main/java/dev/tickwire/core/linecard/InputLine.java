package dev.tickwire.core.linecard;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.Row;
import dev.tickwire.core.stats.Drift;
import dev.tickwire.core.stats.DriftMeter;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The line on which sources' packets reach a router, one after another, and the backlog that waits outside for it. */
final class InputLine {
    private final double bytesPerCycle;
    private final IntBinaryOperator wireBytes;
    private final long warmup;

    /** The instant at which the line has delivered all that was taken so far. */
    private final RationalAccumulator received;

    /** The longest that a packet has had to wait. The bytes that the line carries in that time were ahead of it. */
    private long longestWait;

    /** Made once the backlog is large enough to be judged. It samples the wait that each packet finds. */
    private @Nullable DriftMeter drift;

    private long lastWait;
    private long packets;
    private long bytes;

    InputLine(Fraction rate, IntBinaryOperator wireBytes, long warmupCycles) {
        bytesPerCycle = rate.doubleValue();
        this.wireBytes = wireBytes;
        warmup = warmupCycles;
        received = new RationalAccumulator(Fraction.ONE.dividedBy(rate));
    }

    /** The cycle of the first byte of the packet that it is to take next. */
    long start(long arrival) {
        return Math.max(arrival, received.value());
    }

    /** Takes the next packet, and returns the cycle in which it is whole. */
    long read(long[] rows, int row) {
        long arrival = Row.arrival(rows, row);
        int size = wireBytes.applyAsInt(Row.size(rows, row), Row.extent(rows, row));
        long wait = received.catchUpTo(arrival) - arrival;
        received.advance(size);
        packets++;
        bytes += size;
        if (wait > longestWait && arrival >= warmup) {
            longestWait = wait;
            if (drift == null && (double) wait >= DriftMeter.LEAST_PACKETS * cyclesPerPacket()) {
                drift = new DriftMeter(warmup);
            }
        }
        if (drift != null) {
            drift.hold((double) Math.min(wait, lastWait), arrival);
            lastWait = wait;
        }
        return received.ceiling();
    }

    private double cyclesPerPacket() {
        return (double) bytes / (double) packets / bytesPerCycle;
    }

    /** The most bytes, framing included, that a packet has found ahead of it. */
    long mostBytes() {
        return Math.round((double) longestWait * bytesPerCycle);
    }

    long bytesAt(long end) {
        return Math.round((double) (start(end) - end) * bytesPerCycle);
    }

    Drift drift(long end) {
        return drift == null ? Drift.NONE : drift.at(end, (double) (start(end) - end), cyclesPerPacket());
    }
}
