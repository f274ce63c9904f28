package dev.tickwire.emulator.scheduler;

import static dev.tickwire.emulator.testing.Diagram.at;
import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.QueueSpec;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Diagram;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Schedulers as a scenario sets them up, between sources and a buffer. */
class ScenarioSchedulersTest {
    static List<String> names() {
        return Schedulers.REGISTRY.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void replacesAnyOtherAndStepAgreesWithSkip(String name) {
        ScenarioFile scenario = Scenarios.parse(
                read("one-port.yaml"),
                "clock=1 MHz",
                "duration=10 ms",
                "ports.out.gps=true",
                "ports.out.buffer=20 packets",
                "ports.out.dropper=codel",
                "ports.out.scheduler=" + name);

        assertThat(Scenarios.json(scenario, Mode.STEP, 1)).isEqualTo(Scenarios.json(scenario, Mode.SKIP, 1));
    }

    private static String read(String example) {
        try {
            return Files.readString(Scenarios.EXAMPLES.resolve(example));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void theYardstickGivesNothingToFlowsThatShareAQueue() {
        Summary summary = Diagram.port("gps: true, queues: [{name: a}, {name: rest}]")
                .arrive(0, "a", 10)
                .arrive(0, "b", 10)
                .arrive(0, "c", 10)
                .summary();

        assertThat(summary.flows().get(0).figures()).contains(new Metric("gps_lead", Metric.Unit.BYTES, 5));
        assertThat(summary.flows().get(1).figures())
                .noneMatch(figure -> figure.name().startsWith("gps"));
        assertThat(summary.ports().get(0).queues().get(1).figures())
                .contains(new Metric("gps_lag", Metric.Unit.BYTES, 5));
    }

    /** Tufail, Jennes and Leduc: under heavy load, a queue of twice the weight waits half as long. */
    @ParameterizedTest
    @ValueSource(strings = {"ex-vc", "wtp", "bpr"})
    void dividesDelayByWeight(String scheduler) {
        Summary summary = Scenarios.run("""
                duration: 2000000
                warmup: 500000
                ports: {out: {rate: 1 B/cycle, buffer: 200 packets}}
                flows:
                  - {name: a, path: out, weight: 1, source: {type: poisson, rate: 0.4 B/cycle, size: 100}}
                  - {name: b, path: out, weight: 2, source: {type: poisson, rate: 0.7 B/cycle, size: 100}}
                """, "ports.out.scheduler=" + scheduler);

        assertThat(summary.flows().get(0).delay().mean()
                        / summary.flows().get(1).delay().mean())
                .isCloseTo(2, withinPercentage(5));
    }

    @Test
    void leavesAreFlattenedInOrderWithTheirShareOfTheWhole() {
        assertThat(queuesOf("queues: [{name: x, weight: 3, queues: [{name: a, weight: 2}, {name: b}]}, {name: c}, "
                        + "{name: y, weight: 2, queues: [{name: d}, {name: z, queues: [{name: e, count: 2}]}]}]"))
                .extracting(queue -> queue.name() + " " + queue.weight().doubleValue())
                .containsExactly("a 2.0", "b 1.0", "c 1.0", "d 1.0", "e 0.5", "e 0.5");
    }

    @Test
    void aQueueWithoutAShareReservesWhatItsOwnQueuesDo() {
        List<QueueSpec> queues =
                queuesOf("queues: [{name: x, queues: [{name: a, reserve: 0.1 B/cycle, count: 2}]}, {name: b}]");

        assertThat(queues.get(2).reserve()).isEqualTo(Fraction.of(8, 10));
    }

    @Test
    void stepAgreesWithSkipInATree() {
        Scenarios.assertEnginesAgree(Scenarios.parse(
                read("nested-schedulers.yaml"),
                "clock=1 MHz",
                "duration=10 ms",
                "ports.out.buffer=50 packets",
                "ports.out.dropper=push-out"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "queues: [{name: a, scheduler: drr}] | nothing to choose among",
                "queues: [{name: a, queues: []}] | the list of queues is empty",
                "queues: [{name: a, queues: [{name: a}]}] | already has a queue",
                "queues: [{name: a, limit: 5 packets, queues: [{name: b}]}] | move `limit`",
                "scheduler: v-wfq, queues: [{name: a, queues: [{name: b}]}] | at the lowest level"
            })
    void refusesATreeThatMakesNoSense(String port, String message) {
        assertThatThrownBy(() -> queuesOf(port)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }

    @Test
    void virtualClockIsAFirewallAgainstAFlood() {
        Summary summary = Scenarios.run("""
                duration: 200000
                ports: {out: {rate: 1 B/cycle, scheduler: virtual-clock, buffer: 20 packets, dropper: push-out}}
                flows:
                  - {name: calm, path: out, reserve: 0.5 B/cycle, source: {type: constant, rate: 0.5 B/cycle, size: 100}}
                  - {name: flood, path: out, reserve: 0.5 B/cycle, source: {type: poisson, rate: 3 B/cycle, size: 100}}
                """);

        assertThat(summary.flows().get(0).counts().dropped()).isZero();
        assertThat(summary.flows().get(0).delay().max()).isLessThanOrEqualTo(200 + 100);
    }

    @Test
    void virtualClockDemotesAFlowThatIgnoresItsWarnings() {
        // Every packet of a is checked: the second is warned, and the third demoted. b's stamps, 200 and 400, are later
        // than a's third, 60, but go first.
        Summary summary = port("scheduler: {type: virtual-clock, demote_after: 1}")
                .flow("a", "average_interval: 20")
                .arrive(0, "a", 10, 10, 10)
                .arrive(0, "b", 100, 100)
                .expectStarts(at(0, "a"), at(10, "a"), at(20, "b"), at(120, "b"), at(220, "a"))
                .summary();

        assertThat(summary.flows().get(0).figures())
                .contains(new Metric("warnings", Metric.Unit.COUNT, 1), new Metric("demotions", Metric.Unit.COUNT, 1));
        assertThat(summary.flows().get(1).figures())
                .noneMatch(figure -> figure.name().equals("warnings"));
    }

    @Test
    void variableWfqServesItsQueuesByWfqOrInRounds() {
        // In queues of weights 25 and 5, the tags of top are 2, 4 and 6, and those of low 1 and 2.
        Function<String, Diagram> inner = type -> port("scheduler: {type: v-wfq, inner: " + type + "}")
                .flow("top", "dscp: 56")
                .flow("low", "dscp: 32")
                .arrive(0, "top", 50, 50, 50)
                .arrive(0, "low", 5, 5);

        inner.apply("wfq").expectStarts(at(0, "low"), at(5, "top"), at(55, "low"), at(60, "top"), at(110, "top"));
        inner.apply("wrr").expectStarts(at(0, "top"), at(50, "top"), at(100, "top"), at(150, "low"), at(155, "low"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "weights: [2, 1] | `weights` has 2",
                "levels: [50%, 100%] | a queue for each level",
                "levels: [50%, 40%, 90%, 100%] | above the one before",
                "capacity: 100 | below the capacity",
                "table: [] | the table is empty"
            })
    void variableWfqRefusesSettingsThatDoNotFitTogether(String settings, String message) {
        assertThatThrownBy(() -> queuesOf("scheduler: {type: v-wfq, " + settings + "}"))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }

    /** The leaves of a port with these settings. */
    static List<QueueSpec> queuesOf(String port) {
        String yaml = """
                duration: 1
                ports: {out: {rate: 1 B/cycle, %s}}
                flows: [{name: any, path: out, source: {type: constant, rate: 1 B/cycle, size: 100}}]
                """.formatted(port);
        return Scenarios.parse(yaml).plan().ports().get(0).layout().spec().queues();
    }
}
