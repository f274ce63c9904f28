package dev.tickwire.emulator.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.engine.Mode;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.RandomScenarios;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArrivalsTest {
    @TempDir
    Path folder;

    /** Gives every flow the exported trace as its source, and expects every passage to be as it was. */
    private void assertReplays(String yaml) throws IOException {
        ScenarioFile original = Scenarios.parse(folder, yaml);
        Traced.quickly(original, folder, TraceKind.ARRIVALS);
        ScenarioFile replay = original;
        for (Flow flow : original.plan().flows()) {
            replay = replay.set(
                    "flows." + flow.index() + ".source={type: trace, file: arrivals.csv, only: '" + flow.name() + "'}");
        }
        assertThat(Recorder.record(replay, Mode.SKIP))
                .as(yaml)
                .isNotEmpty()
                .isEqualTo(Recorder.record(original, Mode.SKIP));
    }

    @Test
    void randomScenariosReplayToTheSameResult() throws IOException {
        for (int seed = 0; seed < 16; seed++) {
            assertReplays(RandomScenarios.any(seed));
        }
    }

    @Test
    void awkwardNamesReplay() throws IOException {
        assertReplays(Traced.awkward());
    }

    @Test
    void oneFlowCanReplayAllRowsWithTheirHeaders() throws IOException {
        String port = """
                duration: 20000
                ports:
                  out:
                    rate: 1 B/cycle
                    scheduler: drr
                    queues: [{name: x, match: {dscp: ef}, quantum: 300}, {name: y, match: {src: "2001:db8::/32"}, quantum: 99}, {name: z, quantum: 200}]
                """;
        ScenarioFile original = Scenarios.parse(port + """
                flows:
                  - {name: a, count: 3, path: [out], dscp: ef, source: {type: poisson, rate: 0.1 B/cycle, size: 70}}
                  - {name: b, path: [out], src: "2001:db8::a0", source: {type: poisson, rate: 0.4 B/cycle, size: 90}}
                  - {name: c, path: [out], source: {type: poisson, rate: 0.3 B/cycle, size: 200}}
                """);
        Summary first = Traced.quickly(original, folder, TraceKind.ARRIVALS);
        Summary again = Simulation.run(Scenarios.parse(
                        folder,
                        port
                                + "flows: [{name: t, path: [out], source: {type: trace, file: arrivals.csv, split: flow}}]")
                .plan());
        for (FlowResult flow : first.flows()) {
            assertThat(again.flows())
                    .filteredOn(part -> part.name().equals("t/" + flow.name()))
                    .extracting(part -> List.of(
                            part.counts(), part.delay().mean(), part.delay().max()))
                    .containsExactly(List.of(
                            flow.counts(), flow.delay().mean(), flow.delay().max()));
        }
    }
}
