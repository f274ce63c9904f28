package dev.tickwire.emulator.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.engine.Engine;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.output.Fields;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.RandomScenarios;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.trace.TraceFilter;
import dev.tickwire.emulator.trace.TraceKind;
import dev.tickwire.emulator.trace.Tracer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However the clock is run, a random network gives the bytes that it gives under the fixed step on one thread. */
class EngineEquivalenceTest {

    private static final Engine.Options DEFINITION = new Engine.Options(Mode.STEP, 1);

    @TempDir
    Path folder;

    /** Each ending meets each kind of link delay twice. */
    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    /** Each seed meets other lengths of window. */
    private static List<Engine.Options> clocks(int seed) {
        Random random = new Random(seed);
        List<Engine.Options> clocks =
                new ArrayList<>(List.of(new Engine.Options(Mode.STEP, 2), new Engine.Options(Mode.SKIP, 1, 1)));
        for (int threads = 1; threads <= 4; threads++) {
            clocks.add(new Engine.Options(Mode.SKIP, threads));
            clocks.add(new Engine.Options(Mode.SKIP, threads, 2 + random.nextInt(1 << (2 + random.nextInt(14)))));
        }
        return clocks;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSummaryAndThePacketTraceAreTheSameUnderEveryClock(int seed) throws IOException {
        String yaml = RandomScenarios.network(seed, folder);
        ScenarioFile scenario = Scenarios.parse(folder, yaml);
        Traced expected = traced(scenario, DEFINITION);
        assertThat(expected.packets().lines()).hasSizeGreaterThan(500);
        for (Engine.Options clock : clocks(seed)) {
            assertThat(json(run(scenario.plan(), clock, List.of())))
                    .as("the summary under %s of%n%s", clock, yaml)
                    .isEqualTo(expected.summary());
            Traced traced = traced(scenario, clock);
            assertThat(firstDifference(expected.packets(), traced.packets()))
                    .as("packets.csv under %s of%n%s", clock, yaml)
                    .isEmpty();
            assertThat(traced.summary())
                    .as("the summary, traced, under %s of%n%s", clock, yaml)
                    .isEqualTo(expected.summary());
        }
    }

    private static Summary run(Plan plan, Engine.Options clock, List<Probe> probes) {
        try (Simulation simulation = new Simulation(plan, clock, probes)) {
            Summary summary = simulation.finish(Progress.NONE);
            if (summary.warmupCycles() == 0) {
                assertThat(summary.total().counts().remaining())
                        .as("in flight under %s", clock)
                        .isEqualTo(simulation.packetsInFlight());
            }
            return summary;
        }
    }

    private record Traced(String summary, String packets) {}

    private Traced traced(ScenarioFile scenario, Engine.Options clock) throws IOException {
        Plan plan = scenario.plan();
        TraceFilter everything = new TraceFilter(plan, 0, Cycles.NEVER, List.of(), List.of());
        try (OutputFolder out = new OutputFolder(folder);
                Tracer tracer = new Tracer(plan, Set.of(TraceKind.PACKETS), everything, out)) {
            Summary summary = run(plan, clock, tracer.probes());
            tracer.finish(summary.cycles());
            out.commit();
            return new Traced(json(summary), Files.readString(folder.resolve("packets.csv")));
        }
    }

    private static String json(Summary summary) {
        return Json.toText(new Fields(summary).all());
    }

    /** Empty if the texts are the same. A whole trace is too long for a failure message. */
    private static String firstDifference(String expected, String actual) {
        String[] wanted = (expected + "the end").split("\n", -1);
        String[] found = (actual + "the end").split("\n", -1);
        int line = Arrays.mismatch(wanted, found);
        return line < 0 ? "" : "line %d is %s instead of %s".formatted(line + 1, found[line], wanted[line]);
    }
}
