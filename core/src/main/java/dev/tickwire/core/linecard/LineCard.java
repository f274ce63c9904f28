package dev.tickwire.core.linecard;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Row;
import dev.tickwire.core.stats.Metrics;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/** The input side of one port: when a packet is ready for the fabric, and whether it may go on. */
public final class LineCard {
    /** Judges the packets that enter by a port, in order of time. It may change their colour and traffic class. */
    public interface Police {
        /** Whether the packet may pass. */
        boolean admit(Packet packet, long now);

        void report(Metrics figures);
    }

    /**
     * The line from which sources' packets are read.
     *
     * @param rate bytes per cycle
     * @param wireBytes what a packet of a given size and {@link FrameExtent} takes on the line
     */
    public record Line(Fraction rate, IntBinaryOperator wireBytes, long warmupCycles) {}

    private final @Nullable InputLine line;
    private final long pipelineCycles;
    private final @Nullable Police police;

    /** Without a line, packets come over a link, whose sender has already spent the time that reception takes. */
    public LineCard(@Nullable Line line, long pipelineCycles, @Nullable Police police) {
        this.line = line == null ? null : new InputLine(line.rate(), line.wireBytes(), line.warmupCycles());
        this.pipelineCycles = pipelineCycles;
        this.police = police;
    }

    /** Takes the port's next packet, and returns the cycle in which it has been received, parsed and looked up. */
    long receive(long[] rows, int row) {
        return (line == null ? Row.arrival(rows, row) : line.read(rows, row)) + pipelineCycles;
    }

    /** The line from its sources, or null if its packets come over a link. */
    @Nullable
    InputLine line() {
        return line;
    }

    /** The cycle of the first byte of the packet that it is to take next. */
    long start(long arrival) {
        return line == null ? arrival : line.start(arrival);
    }

    boolean polices() {
        return police != null;
    }

    boolean admit(Packet packet, long now) {
        return police == null || police.admit(packet, now);
    }

    void report(Metrics figures) {
        if (police != null) {
            police.report(figures);
        }
    }
}
