package dev.tickwire.emulator.trace;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.io.OutputFile;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.List;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogWriter;
import org.HdrHistogram.PackedHistogram;
import org.jspecify.annotations.Nullable;

/** {@code delay.hlog}: an HdrHistogram interval log of end-to-end delay in cycles, untagged for all flows, and tagged for each. */
final class DelayLog implements TraceWriter {
    private static final int INTERVALS = 100;

    /** The log's timestamps are in milliseconds, so an interval is a whole number of them. */
    private static final int MILLISECONDS_PER_SECOND = 1000;

    private static final int DEFAULT_INTERVAL_MILLISECONDS = 100;

    /** The cost of writing a histogram grows tenfold with each digit. */
    private static final int MAX_FLOWS_WITH_THREE_DIGITS = 100;

    private final TraceFilter filter;
    private final OutputFile out;
    private final ByteArrayOutputStream lines = new ByteArrayOutputStream();
    private final HistogramLogWriter log =
            new HistogramLogWriter(new PrintStream(lines, false, StandardCharsets.UTF_8));
    private final TimeUnits milliseconds;
    private final long intervalMilliseconds;
    private final List<String> tags;
    private final @Nullable Histogram[] histograms;
    private final Histogram all = new Histogram(3);
    private final BitSet delivering = new BitSet();
    private long interval;

    DelayLog(TraceSetup setup) {
        filter = setup.filter();
        Plan plan = setup.plan();
        milliseconds = new TimeUnits(
                Fraction.of(MILLISECONDS_PER_SECOND), plan.settings().clockHz());
        long last = Math.min(filter.toCycle(), plan.span().durationCycles());
        intervalMilliseconds = last == NEVER
                ? DEFAULT_INTERVAL_MILLISECONDS
                : Math.max(1, milliseconds.of(last - filter.fromCycle()) / INTERVALS);
        tags = setup.flowNames().stream().map(SafeNames.fileNames()::claim).toList();
        histograms = new Histogram[tags.size()];
        out = setup.open("delay.hlog");
        log.outputLogFormatVersion();
        log.outputComment("[Delay in cycles of " + new Formats(plan.settings().clockHz()).clock() + "]");
        log.outputBaseTime(0);
        log.outputLegend();
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.DELIVERED;
    }

    @Override
    public void observe(Hop hop) {
        if (!hop.packet().measured() || !filter.keepsFlow(hop.packet().flow) || !filter.keepsCycle(hop.cycle())) {
            return;
        }
        long reached = milliseconds.of(hop.cycle()) / intervalMilliseconds;
        if (reached != interval) {
            endInterval();
            interval = reached;
        }
        all.recordValue(hop.cycle() - hop.packet().born);
        delivering.set(hop.packet().flow);
        histogram(hop.packet().flow).recordValue(hop.cycle() - hop.packet().born);
    }

    private Histogram histogram(int flow) {
        Histogram histogram = histograms[flow];
        if (histogram == null) {
            histogram = histograms.length <= MAX_FLOWS_WITH_THREE_DIGITS ? new Histogram(3) : new PackedHistogram(2);
            histograms[flow] = histogram;
        }
        return histogram;
    }

    private void endInterval() {
        double seconds = (double) intervalMilliseconds / MILLISECONDS_PER_SECOND;
        if (!delivering.isEmpty()) {
            log.outputIntervalHistogram((double) interval * seconds, (double) (interval + 1) * seconds, all, 1);
            all.reset();
        }
        delivering.stream().forEach(flow -> {
            Histogram histogram = histogram(flow);
            histogram.setTag(tags.get(flow));
            log.outputIntervalHistogram((double) interval * seconds, (double) (interval + 1) * seconds, histogram, 1);
            histogram.reset();
        });
        delivering.clear();
        out.put(lines.toByteArray());
        lines.reset();
    }

    @Override
    public void finish(long end) {
        endInterval();
    }
}
