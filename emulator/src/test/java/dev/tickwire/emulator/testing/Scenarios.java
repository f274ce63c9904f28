package dev.tickwire.emulator.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.engine.Engine;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.output.Fields;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.nio.file.Path;
import java.util.List;

/** Runs scenarios written in a test. */
public final class Scenarios {
    /** The public captures and papers, which a plain clone does not have. */
    public static final Path SHARED = Path.of("../../shared");

    public static final Path EXAMPLES = Path.of("../examples");

    private Scenarios() {}

    public static ScenarioFile parse(String yaml, String... assignments) {
        return parse(Path.of(""), yaml, assignments);
    }

    /** A scenario whose file names are relative to the folder. */
    public static ScenarioFile parse(Path folder, String yaml, String... assignments) {
        ScenarioFile scenario = ScenarioFile.of(Yaml.parse(yaml, "test.yaml"), folder);
        for (String assignment : assignments) {
            scenario = scenario.set(assignment);
        }
        return scenario;
    }

    public static Summary run(String yaml, String... assignments) {
        return Simulation.run(parse(yaml, assignments).plan());
    }

    public static FlowResult flow(Summary summary, String name) {
        return summary.flows().stream()
                .filter(flow -> flow.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The text of {@code summary.json}. */
    public static String json(ScenarioFile scenario, Mode mode, int threads) {
        try (Simulation simulation = new Simulation(scenario.plan(), new Engine.Options(mode, threads), List.of())) {
            return Json.toText(new Fields(simulation.finish(Progress.NONE)).all());
        }
    }

    /**
     * Asserts that the summary is the same under both engines, on one thread and several, and with a probe attached;
     * and, where there is no warm-up, that the packets it counts as in flight are those that the engine holds.
     */
    public static void assertEnginesAgree(ScenarioFile scenario) {
        String expected = json(scenario, Mode.SKIP, 1);
        assertThat(json(scenario, Mode.STEP, 1)).as("step").isEqualTo(expected);
        assertThat(json(scenario, Mode.SKIP, 3)).as("skip on three threads").isEqualTo(expected);
        assertThat(json(scenario, Mode.STEP, 2)).as("step on two threads").isEqualTo(expected);
        try (Simulation simulation = new Simulation(scenario.plan(), new Watch(Hop.Kind.SENT, hop -> {}))) {
            Summary summary = simulation.finish(Progress.NONE);
            assertThat(Json.toText(new Fields(summary).all()))
                    .as("with a probe")
                    .isEqualTo(expected);
            if (summary.warmupCycles() == 0) {
                assertThat(summary.total().counts().remaining())
                        .as("in flight")
                        .isEqualTo(simulation.packetsInFlight());
            }
        }
    }
}
