package dev.tickwire.emulator.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DelayLogTest {
    @Test
    void theIntervalsOfEachFlowAddUpToItsResults(@TempDir Path folder) throws IOException {
        Summary summary = Traced.quickly(
                Scenarios.parse(Traced.awkward(), "clock=1 MHz", "duration=20 ms", "warmup=5 ms"),
                folder,
                TraceKind.HDR);
        Map<String, Histogram> totals = new HashMap<>();
        Set<Long> starts = new TreeSet<>();
        try (HistogramLogReader log =
                new HistogramLogReader(folder.resolve("delay.hlog").toFile())) {
            while (log.hasNext()) {
                Histogram interval = (Histogram) log.nextIntervalHistogram();
                totals.computeIfAbsent(String.valueOf(interval.getTag()), tag -> new Histogram(3))
                        .add(interval);
                starts.add(interval.getStartTimeStamp());
            }
        }
        assertThat(starts).containsAll(LongStream.range(5, 20).boxed().toList()).allMatch(start -> start >= 5);
        assertThat(totals.get("null").getTotalCount())
                .as("all flows, without a tag")
                .isEqualTo(summary.total().delay().count());
        List<String> tags = List.of("__script__b_", "_1_1", "a__b_", "u89c6u9891_1", "_end");
        for (int flow = 0; flow < tags.size(); flow++) {
            Histogram logged = totals.get(tags.get(flow));
            DelayMeter measured = summary.flows().get(flow).delay();
            assertThat(logged.getTotalCount()).isEqualTo(measured.count());
            assertThat(logged.valuesAreEquivalent(logged.getMaxValue(), measured.max()))
                    .isTrue();
            assertThat(logged.getMean()).isCloseTo(measured.mean(), withinPercentage(0.1));
        }
    }
}
