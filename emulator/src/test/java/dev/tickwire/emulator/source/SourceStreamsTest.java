package dev.tickwire.emulator.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each flow's random stream comes from the seed and its name. */
class SourceStreamsTest {
    private static final String SOURCE = "source: {type: poisson, rate: 0.3 B/cycle, size: imix, packets: 200}";
    private static final String ALONE =
            "ports: {out: {rate: 1 B/cycle}}\nflows: [{name: f, path: [out], " + SOURCE + "}]";

    /** The cycle and size of each packet of the flow at that index. */
    private static List<String> arrivals(int flow, String... assignments) {
        return Recorder.at("out", Scenarios.parse(ALONE, assignments)).stream()
                .filter(row -> row.flow() == flow)
                .sorted(Comparator.comparing(Recorder.Row::packet))
                .map(row -> row.arrival() + "," + row.size())
                .toList();
    }

    @Test
    void anotherFlowOrSchedulerChangesNoArrival() {
        String two = "flows=[{name: e, path: [out], %1$s}, {name: f, path: [out], %1$s}]".formatted(SOURCE);
        assertThat(arrivals(1, two, "ports.out.scheduler=drr"))
                .hasSize(200)
                .isEqualTo(arrivals(0))
                .isNotEqualTo(arrivals(0, "seed=2"));
    }

    @Test
    void enginesAgreeOnASourceWithAScheduleAndAnEnvelope() {
        Scenarios.assertEnginesAgree(Scenarios.parse(
                ALONE,
                "flows.f.source={type: train, rate: 1 B/cycle, size: 10, envelope: 100, repeat: 500, schedule: [{at: 200, rate: 3 B/cycle}]}",
                "duration=5000",
                "flows.f.count=3"));
    }
}
