package dev.tickwire.emulator.port;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Allocation;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnobPropertiesTest {
    private static final String BUSY = """
            duration: 8000
            ports: {out: {rate: 7.3 B/cycle, scheduler: virtual-clock, buffer: 30 packets}}
            flows:
              - {name: a, count: 3, path: [out], weight: 1, source: {type: poisson, rate: 1 B/cycle, size: {type: uniform, min: 1, max: 90}}}
              - {name: b, path: [out], weight: 5, source: {type: poisson, rate: 4 B/cycle, size: {type: uniform, min: 1, max: 40}}}
            """;
    private static final String ALL_KNOBS = "datapath_width: 16 B, classify_latency: 2, enqueue_latency: 3,"
            + " decision_latency: 9, decision_interval: 2, tag_bits: 9, tag_fraction_bits: 1";

    static List<String> schedulers() {
        return Schedulers.REGISTRY.names();
    }

    @ParameterizedTest
    @MethodSource("schedulers")
    void idealKnobsChangeNothing(String scheduler) {
        ScenarioFile plain = Scenarios.parse(BUSY, "ports.out.scheduler=" + scheduler);
        ScenarioFile ideal = plain.set("ports.out.hardware={datapath_width: 8 B, packing: packed, classify_latency: 0,"
                + " enqueue_latency: 0, decision_latency: 0, decision_interval: 0, tag_bits: 64, sorter: pifo}");

        assertThat(Recorder.record(ideal, Mode.SKIP)).isNotEmpty().isEqualTo(Recorder.record(plain, Mode.SKIP));
        Summary summary = Simulation.run(ideal.plan());
        assertThat(summary.ports().get(0).utilisation())
                .isEqualTo(Simulation.run(plain.plan()).ports().get(0).utilisation());
        assertThat(figures(summary)).containsEntry("idle_cycles_while_backlogged", 0.0);
        assertThat(figures(summary).getOrDefault("inversions", 0.0)).isZero();
    }

    @ParameterizedTest
    @MethodSource("schedulers")
    void withRoomForAllADecisionLatencyOnlyShiftsTheSchedule(String scheduler) {
        ScenarioFile plain = Scenarios.parse(BUSY, "ports.out.scheduler=" + scheduler, "ports.out.buffer=unlimited");
        List<Recorder.Row> ideal = Recorder.record(plain, Mode.SKIP);
        List<Recorder.Row> late = Recorder.record(plain.set("ports.out.hardware.decision_latency=17"), Mode.SKIP);

        assertThat(late).hasSizeGreaterThan(1000);
        for (int i = 0; i < late.size(); i++) {
            assertThat(late.get(i).packet()).isEqualTo(ideal.get(i).packet());
            assertThat(late.get(i).departure()).isEqualTo(ideal.get(i).departure() + 17);
        }
    }

    @ParameterizedTest
    @MethodSource("schedulers")
    void enginesAgreeUnderEveryScheduler(String scheduler) {
        Scenarios.assertEnginesAgree(
                Scenarios.parse(BUSY, "ports.out.scheduler=" + scheduler, "ports.out.hardware={" + ALL_KNOBS + "}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{type: calendar, buckets: 8, width: 20}", "sp-pifo", "aifo"})
    void enginesAgreeUnderEverySorter(String sorter) {
        Scenarios.assertEnginesAgree(Scenarios.parse(
                BUSY,
                "warmup=1000",
                "ports.out.framing=2 B",
                "ports.out.hardware={" + ALL_KNOBS + ", sorter: " + sorter + "}"));
    }

    @ParameterizedTest
    @MethodSource("schedulers")
    void droppersWorkWhileChosenPacketsHoldTheBuffer(String scheduler) {
        for (String dropper : List.of(
                "push-out", "{type: push-out, victim: longest-queue}", "{type: codel, target: 5, interval: 20}")) {
            ScenarioFile scenario = Scenarios.parse(
                    BUSY,
                    "duration=2000",
                    "ports.out.scheduler=" + scheduler,
                    "ports.out.buffer=4 packets",
                    "ports.out.dropper=" + dropper,
                    "ports.out.hardware={" + ALL_KNOBS + "}");
            List<Recorder.Row> rows = Recorder.record(scenario, Mode.SKIP);

            assertThat(rows).isEqualTo(Recorder.record(scenario, Mode.STEP));
            assertThat(rows).extracting(Recorder.Row::start).isSorted();
            assertThat(rows.stream().map(Recorder.Row::packet).distinct()).hasSameSizeAs(rows);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"virtual-clock", "wf2q+"})
    void theTagBitsThatARunNeededAreJustEnough(String scheduler) {
        ScenarioFile exact = Scenarios.parse(BUSY, "ports.out.scheduler=" + scheduler, "ports.out.hardware={}");
        int needed =
                figures(Simulation.run(exact.plan())).get("tag_bits_needed").intValue();
        ScenarioFile enough = exact.set("ports.out.hardware.tag_bits=" + needed);
        Summary tooFew = Simulation.run(
                exact.set("ports.out.hardware.tag_bits=" + (needed - 1)).plan());

        assertThat(Recorder.record(enough, Mode.SKIP)).isEqualTo(Recorder.record(exact, Mode.SKIP));
        assertThat(figures(tooFew).get("inversions")).isPositive();
        assertThat(tooFew.warnings()).anyMatch(warning -> warning.contains("too few tag bits"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pifo", "{type: calendar, width: 20}", "sp-pifo", "aifo"})
    void knobsAllocateNothingForAPacket(String sorter) {
        ScenarioFile scenario = Scenarios.parse(
                BUSY, "duration=400000", "ports.out.hardware={" + ALL_KNOBS + ", sorter: " + sorter + "}");
        assertThat(Allocation.bytesPerPacket(scenario.plan(), List.of(), 100_000, 400_000))
                .isLessThan(2);
    }

    private static Map<String, Double> figures(Summary summary) {
        return summary.ports().get(0).figures().stream().collect(Collectors.toMap(Metric::name, Metric::value));
    }
}
