package dev.tickwire.emulator.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.engine.Probe;
import dev.tickwire.core.math.Cycles;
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
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However the clock is run, a random network gives the bytes that it gives under the fixed step on one thread. */
class EngineEquivalenceTest {
    private record Clock(Mode mode, int threads) {}

    private static final Clock DEFINITION = new Clock(Mode.STEP, 1);

    @TempDir
    Path folder;

    /** Each ending meets each kind of link delay twice. */
    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    private static List<Clock> clocks() {
        return Stream.of(Mode.values())
                .flatMap(mode -> IntStream.rangeClosed(1, 4).mapToObj(threads -> new Clock(mode, threads)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theSummaryAndThePacketTraceAreTheSameUnderEveryClock(int seed) throws IOException {
        String yaml = RandomScenarios.network(seed, folder);
        ScenarioFile scenario = Scenarios.parse(folder, yaml);
        Traced expected = traced(scenario, DEFINITION);
        assertThat(expected.packets().lines()).hasSizeGreaterThan(500);
        for (Clock clock : clocks()) {
            assertThat(json(run(scenario.plan(), clock, null)))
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

    private static Summary run(Plan plan, Clock clock, @Nullable Probe probe) {
        try (Simulation simulation = new Simulation(plan, clock.mode(), clock.threads(), probe)) {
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

    private Traced traced(ScenarioFile scenario, Clock clock) throws IOException {
        Plan plan = scenario.plan();
        TraceFilter everything = new TraceFilter(plan, 0, Cycles.NEVER, List.of(), List.of());
        try (OutputFolder out = new OutputFolder(folder);
                Tracer tracer = new Tracer(plan, Set.of(TraceKind.PACKETS), everything, out)) {
            Summary summary = run(plan, clock, tracer);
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
