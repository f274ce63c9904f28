package dev.tickwire.emulator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No input is favoured when packets meet in one cycle, and what else locks a sender out is pointed out. */
class TiesTest {
    /** Three inputs, each at the output's rate. */
    private static final String ROUTER = """
            duration: 60000
            routers: {r: {ports: 4, rate: 1 B/cycle, egress: {buffer: 8 packets}}}
            flows:
              - {name: a, from: r.0, to: r.3, source: &full {type: constant, rate: 1 B/cycle, size: 10 B}}
              - {name: b, from: r.1, to: r.3, source: *full}
              - {name: c, from: r.2, to: r.3, source: *full}
            """;

    private static final String PORT = """
            duration: 60000
            ports: {out: {rate: 1 B/cycle, buffer: 8 packets}}
            flows:
              - {name: a, path: out, source: &full {type: constant, rate: 1 B/cycle, size: 10 B}}
              - {name: b, path: out, source: *full}
            """;

    private static List<Double> rates(Summary summary) {
        return summary.flows().stream().map(flow -> flow.counts().carriedRate()).toList();
    }

    private static void assertEqualShares(Summary summary) {
        assertThat(rates(summary))
                .allSatisfy(
                        rate -> assertThat(rate).isCloseTo(1.0 / summary.flows().size(), within(0.03)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"10 B", "20 B", "30 B"})
    void equalInputsOfARouterGetEqualShares(String size) {
        Summary summary = Scenarios.run(ROUTER, "flows.*.source.size=" + size);
        assertEqualShares(summary);
        assertThat(summary.warnings()).noneMatch(warning -> warning.contains("decide"));
    }

    @Test
    void theListedOrderFavoursTheLowestPortAndSaysSo() {
        Summary summary = Scenarios.run(ROUTER, "ties=listed");
        assertThat(rates(summary).get(0)).isGreaterThan(0.99);
        assertThat(summary.warnings()).anyMatch(warning -> warning.contains("`ties: fair`"));
    }

    @Test
    void aLonePortKeepsItsOrderUnlessTold() {
        Summary listed = Scenarios.run(PORT);
        assertThat(rates(listed).get(0)).isGreaterThan(0.99);
        assertThat(listed.warnings()).anyMatch(warning -> warning.contains("`ties: fair`"));
        assertEqualShares(Scenarios.run(PORT, "ties=fair"));
    }

    @Test
    void eachInputComesFirstUnderSomeSeeds() {
        int[] wins = new int[3];
        for (int seed = 0; seed < 90; seed++) {
            List<FlowResult> flows = Scenarios.run(ROUTER, "seed=" + seed, "duration=100", "flows.*.source.packets=1")
                    .flows();
            for (int input = 0; input < wins.length; input++) {
                wins[input] += flows.get(input).delay().max() == 20 ? 1 : 0;
            }
        }
        // Each count is binomial, with a mean of 30 and a deviation of 4.5.
        assertThat(IntStream.of(wins).boxed())
                .allSatisfy(count -> assertThat(count).isBetween(17, 43));
    }

    @Test
    void fairTiesAreTheSameUnderEveryEngine() {
        Scenarios.assertEnginesAgree(Scenarios.parse(ROUTER, "duration=3000"));
        Scenarios.assertEnginesAgree(Scenarios.parse(PORT, "duration=3000", "ties=fair"));
    }

    @Test
    void portsThatShareAMemoryTakeTurnsAtIt() {
        // Both ports are busy when they are handed a packet in the same cycle, and there is room for one.
        String shared = """
                duration: 60000
                ties: fair
                memories: {m: {size: 10 B, cell: 10 B}}
                ports: {p: &port {rate: 1 B/cycle, memory: m}, q: *port}
                flows:
                  - {name: a, path: p, source: &late {type: constant, rate: 0.25 B/cycle, size: 10 B, start: 5}}
                  - {name: b, path: q, source: *late}
                  - {name: c, path: p, source: &early {type: constant, rate: 0.25 B/cycle, size: 10 B}}
                  - {name: d, path: q, source: *early}
                """;
        List<Double> fair = rates(Scenarios.run(shared));
        List<Double> listed = rates(Scenarios.run(shared, "ties=listed"));
        assertThat(fair.get(0)).isCloseTo(fair.get(1), withinPercentage(10));
        assertThat(listed.get(0)).isNotCloseTo(listed.get(1), withinPercentage(10));
        Scenarios.assertEnginesAgree(Scenarios.parse(shared, "duration=2000"));
    }

    @Test
    void aFixedPhaseIsPointedOutAndJitterBreaksIt() {
        // A place comes free every 10 cycles, and a's packet is always the first to come after that.
        String[] phased = {"flows.a.source.start=1", "flows.b.source.start=4"};
        assertThat(Scenarios.run(PORT, phased).warnings())
                .anyMatch(warning -> warning.contains("fixed phase") && warning.contains("jitter"));

        Summary jittered = Scenarios.run(PORT, phased[0], phased[1], "flows.*.source.jitter=100", "ties=fair");
        assertEqualShares(jittered);
        assertThat(jittered.warnings()).noneMatch(warning -> warning.contains("fixed phase"));
    }
}
