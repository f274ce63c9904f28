package dev.tickwire.core.port;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.framing.Framing;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Which packet sizes keep the wire busy: those that spend no less time on it than in the datapath and the scheduler. */
record LineRate(Fraction rate, Framing framing, Pipeline pipeline) {
    /** The largest IP packet, up to which sizes are tried unless the port sees larger ones. */
    private static final int SIZES_TRIED = 65_535;

    void report(MetricSink report, int largestPacket) {
        double bytes = rate.numerator().doubleValue();
        double cycles = rate.denominator().doubleValue();
        IntPredicate keepsUp = size -> keepsUp(size, bytes, cycles);
        int tried = Math.max(SIZES_TRIED, largestPacket);
        OptionalInt smallest = IntStream.rangeClosed(1, tried).filter(keepsUp).findFirst();
        if (smallest.isEmpty()) {
            report.warn(String.format(
                    Locale.ROOT,
                    "no packet size up to %,d bytes runs at line rate; widen the datapath or shorten `decision_interval`",
                    tried));
            return;
        }
        report.stage().add("smallest_line_rate_size", Metric.Unit.BYTES, smallest.getAsInt());
        int lastSlow =
                IntStream.rangeClosed(1, tried).filter(keepsUp.negate()).max().orElse(0);
        // An aligned datapath with no speed to spare has a slow size in every word, however long the packet.
        Datapath datapath = pipeline.datapath();
        if (lastSlow <= tried - (datapath == null ? 1 : datapath.widthBytes())) {
            report.stage().add("line_rate_from_size", Metric.Unit.BYTES, lastSlow + 1);
        }
    }

    /** Compares cross products, which are exact, for a rate of so many bytes in so many cycles. */
    private boolean keepsUp(int size, double bytes, double cycles) {
        double onWire = framing.wireBytes(size) * cycles;
        Datapath datapath = pipeline.datapath();
        return onWire >= (double) pipeline.intervalCycles() * bytes
                && (datapath == null || onWire * datapath.widthBytes() >= datapath.busBytes(size) * bytes);
    }
}
