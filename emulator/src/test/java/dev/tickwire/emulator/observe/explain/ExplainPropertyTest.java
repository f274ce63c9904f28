package dev.tickwire.emulator.observe.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.testing.RandomScenarios;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.testing.Watch;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainPropertyTest {
    private static final int PACKETS_OF_EACH_SCENARIO = 5;

    @Test
    void thePartsAddUpToTheDelayAndTheCausesToTheWait() {
        Set<Journey.Fate> fates = EnumSet.noneOf(Journey.Fate.class);
        Set<String> kindsWaitedAt = new TreeSet<>();
        for (int seed = 0; seed < 40; seed++) {
            String yaml = RandomScenarios.any(seed);
            ScenarioFile scenario = Scenarios.parse(yaml);
            List<Recorder.Row> rows = Recorder.record(scenario, Mode.SKIP);
            Map<Long, Long> delays = delays(scenario);
            for (long id : new Random(seed)
                    .longs(PACKETS_OF_EACH_SCENARIO, 0, delays.size())
                    .toArray()) {
                Journey journey =
                        new Explainer(scenario::plan, Progress.NONE).explain(id).journey();
                long parts = journey.legs().stream()
                        .mapToLong(leg -> leg.waitingCycles() + leg.serviceCycles() + leg.linkCycles())
                        .sum();
                assertThat(parts + journey.pendingCycles())
                        .as("packet %d of%n%s", id, yaml)
                        .isEqualTo(delays.get(id))
                        .isEqualTo(journey.delayCycles());
                assertThat(journey.legs())
                        .extracting(Leg::stage)
                        .containsAll(rows.stream()
                                .filter(row -> row.packet() == id)
                                .map(Recorder.Row::stage)
                                .toList());
                journey.legs().forEach(ExplainPropertyTest::assertAddsUp);
                journey.legs().stream()
                        .filter(leg -> leg.waitingCycles() > 0)
                        .map(Leg::kind)
                        .forEach(kindsWaitedAt::add);
                fates.add(journey.fate());
            }
        }
        assertThat(fates).containsExactly(Journey.Fate.values());
        assertThat(kindsWaitedAt).contains("port", "shaper", "aggregator", "line-card", "fabric");
    }

    private static void assertAddsUp(Leg leg) {
        assertThat(List.of(leg.waitingCycles(), leg.serviceCycles(), leg.linkCycles()))
                .allMatch(cycles -> cycles >= 0);
        assertThat(leg.idleCycles()).isGreaterThanOrEqualTo(Fraction.ZERO);
        assertThat(leg.causes().stream().map(Leg.Cause::cycles).reduce(leg.idleCycles(), Fraction::plus))
                .isEqualTo(Fraction.of(leg.waitingCycles() - leg.admissionCycles()));
    }

    /** Each packet's time from its creation to its delivery, its drop or the end of the run. */
    private static Map<Long, Long> delays(ScenarioFile scenario) {
        Map<Long, Long> born = new HashMap<>();
        Map<Long, Long> ended = new HashMap<>();
        long cycles = Simulation.run(
                        scenario.plan(),
                        new Watch(Hop.Kind.CREATED, hop -> born.put(hop.packet().id, hop.cycle())),
                        new Watch(Hop.Kind.DROPPED, hop -> ended.put(hop.packet().id, hop.cycle())),
                        new Watch(Hop.Kind.DELIVERED, hop -> ended.put(hop.packet().id, hop.cycle())))
                .cycles();
        born.replaceAll((id, cycle) -> ended.getOrDefault(id, cycles) - cycle);
        return born;
    }

    @Test
    void anIdealPortsWaitIsAllInTheBytesOfOthers() {
        int fractions = 0;
        for (int seed = 0; seed < 30; seed++) {
            ScenarioFile scenario = Scenarios.parse(RandomScenarios.idealPorts(seed));
            List<Recorder.Row> rows = Recorder.record(scenario, Mode.SKIP);
            Explainer explainer = new Explainer(scenario::plan, Progress.NONE);
            Journey journey =
                    explainer.explain(explainer.worstOf("f" + seed % 4)).journey();
            for (PortBuilder port : scenario.plan().ports()) {
                for (Leg leg : journey.legs()) {
                    if (leg.stage().equals(port.name())) {
                        assertThat(leg.idleCycles()).isEqualTo(Fraction.ZERO);
                        assertThat(leg.causes().stream().collect(Collectors.toMap(Leg.Cause::flow, Leg.Cause::cycles)))
                                .isEqualTo(servedDuring(leg, port.rate(), rows));
                        fractions += leg.causes().stream()
                                        .anyMatch(cause -> !cause.cycles().isWhole())
                                ? 1
                                : 0;
                    }
                }
            }
        }
        assertThat(fractions).isGreaterThan(5);
    }

    /** Hands out each cycle's bytes to the packets in the order in which they were sent. */
    private static Map<String, Fraction> servedDuring(Leg leg, Fraction rate, List<Recorder.Row> rows) {
        Map<String, Fraction> cycles = new HashMap<>();
        long cycle = -1;
        Fraction budget = Fraction.ZERO;
        for (Recorder.Row row : rows) {
            if (!row.stage().equals(leg.stage()) || !row.outcome().equals("sent")) {
                continue;
            }
            for (Fraction left = Fraction.of(row.size()); left.signum() > 0; ) {
                if (budget.signum() == 0 || cycle < row.start()) {
                    cycle = Math.max(cycle + 1, row.start());
                    budget = rate;
                }
                Fraction bytes = left.min(budget);
                left = left.minus(bytes);
                budget = budget.minus(bytes);
                if (cycle >= leg.arrival() && cycle < leg.start()) {
                    cycles.merge("f" + row.flow(), bytes.dividedBy(rate), Fraction::plus);
                }
            }
        }
        return cycles;
    }

    @ParameterizedTest
    @ValueSource(strings = {"duration: 300 ms", "packets: 300"})
    void theWorstPacketHasTheReportedMaximum(String span) {
        ScenarioFile scenario = Scenarios.parse(span + """

                warmup: 20 ms
                ports: {out: {rate: 10 Mbps, delay: 2 ms, buffer: 8 packets}}
                flows:
                  - {name: bulk, path: [out], source: {type: tcp}}
                  - {name: calls, count: 2, path: [out], source: {type: poisson, rate: 1 Mbps, size: 200}}
                """);
        Explainer explainer = new Explainer(scenario::plan, Progress.NONE);
        for (FlowResult flow : Simulation.run(scenario.plan()).flows()) {
            Journey journey = explainer.explain(explainer.worstOf(flow.name())).journey();
            assertThat(journey.flow()).isEqualTo(flow.name());
            assertThat(journey.delayCycles()).isEqualTo(flow.delay().max());
        }
    }
}
