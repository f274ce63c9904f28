package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.Rig.Arrival;
import dev.tickwire.core.port.scheduler.Rig.Sent;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.Metrics;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each scheduler's paper promises, on random traffic. */
class PromisesTest {
    private static final int SEEDS = 10;
    private static final int PACKETS = 150;
    private static final int L = Rig.LARGEST;

    /** For the rounding of tags, and of this test's own doubles. */
    private static final double HAIR = 1e-3;

    @ParameterizedTest
    @CsvSource({"wfq, false", "wf2q, true"})
    void staysWithinAPacketOfGps(String scheduler, boolean leadToo) {
        forEachRun(scheduler, (rig, traffic) -> {
            double[][] distance = leadAndLag(rig, traffic);
            assertThat(Arrays.stream(distance[1]).max().orElseThrow()).isLessThanOrEqualTo(L + HAIR);
            for (int queue = 0; leadToo && queue < distance[0].length; queue++) {
                double share = rate(rig, queue) / rig.spec.rate().doubleValue();
                assertThat(distance[0][queue]).isLessThanOrEqualTo((1 - share) * L + HAIR);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"fifo", "drr", "wfq"})
    void theYardstickMeasuresWhatExactGpsDoes(String scheduler) {
        Rig rig = Rig.of(Rig.line(Fraction.of(5, 2), L), scheduler, queue("weight: 7"), queue("weight: 2"), queue())
                .withYardstick();
        List<Arrival> traffic = rig.traffic(new Random(5), 400);
        rig.run(traffic);

        double[][] expected = leadAndLag(rig, traffic);
        Map<Integer, Metrics> byQueue = reportOf(rig.scheduler);
        for (int queue = 0; queue < 3; queue++) {
            Map<String, Double> figures = Objects.requireNonNull(byQueue.get(queue)).list().stream()
                    .collect(Collectors.toMap(Metric::name, Metric::value));
            assertThat(figures.get("gps_lead")).isCloseTo(expected[0][queue], within(0.01));
            assertThat(figures.get("gps_lag")).isCloseTo(expected[1][queue], within(0.01));
        }
    }

    private static Map<Integer, Metrics> reportOf(Scheduler scheduler) {
        Map<Integer, Metrics> byQueue = new HashMap<>();
        Reporting.of(scheduler).report(new MetricSink() {
            @Override
            public long end() {
                return 0;
            }

            @Override
            public long measuredCycles() {
                return 0;
            }

            @Override
            public Metrics stage() {
                return new Metrics();
            }

            @Override
            public Metrics queue(int queue) {
                return byQueue.computeIfAbsent(queue, first -> new Metrics());
            }

            @Override
            public Metrics flow(int flow) {
                return new Metrics();
            }

            @Override
            public void warn(String message) {
                throw new AssertionError(message);
            }
        });
        return byQueue;
    }

    @Test
    void promisesNothingThatItCannotKeep() {
        assertThat(List.of(
                        Rig.of("fifo", queue(), queue()),
                        Rig.of("priority", queue("priority: 0"), queue("priority: 0")),
                        Rig.of("virtual-clock", queue("reserve: 0.6 B/cycle"), queue("reserve: 0.6 B/cycle")),
                        Rig.of("wfq", queue().over("drr", queue()), queue())))
                .allMatch(rig -> Guarantees.of(rig.scheduler).guarantee(0).isEmpty());
    }

    /** Bennett and Zhang: a packet leaves within Q/r + L/r − L/C + L/C of its arrival, Q being its queue then. */
    @ParameterizedTest
    @ValueSource(strings = {"wf2q", "wf2q+"})
    void isWorstCaseFair(String scheduler) {
        forEachRun(scheduler, (rig, traffic) -> {
            double[] arrived = new double[4];
            for (Sent packet : rig.sent.stream()
                    .sorted(Comparator.comparingInt(Sent::index))
                    .toList()) {
                int queue = packet.queue();
                long arrival = packet.arrival().cycle();
                arrived[queue] += packet.arrival().size();
                double backlog = arrived[queue] - rig.served(queue, arrival);
                assertThat(packet.end().doubleValue() - arrival)
                        .isLessThanOrEqualTo((backlog + L) / rate(rig, queue) + HAIR);
            }
        });
    }

    /** While two queues both wait, their service per weight differs by a bound: Golestani's, or that of DRR's rounds. */
    @ParameterizedTest
    @ValueSource(strings = {"scfq", "sfq", "drr"})
    void isFairBetweenAnyTwoWaitingQueues(String scheduler) {
        forEachRun(scheduler, (rig, traffic) -> {
            for (int i = 0; i < 4; i++) {
                for (int j = 0; j < i; j++) {
                    double round =
                            scheduler.equals("drr") ? rig.spec.queues().get(i).quantum() / rate(rig, i) : 0;
                    assertThat(unfairness(rig, traffic, i, j))
                            .isLessThanOrEqualTo(round + L / rate(rig, i) + L / rate(rig, j) + HAIR);
                }
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wfq",
                "wf2q",
                "wf2q+",
                "virtual-clock",
                "scfq",
                "sfq",
                "drr",
                "type: drr, quantum: 7",
                "custom",
                "type: custom, quantum: 7",
                "priority"
            })
    void neverExceedsItsGuarantee(String scheduler) {
        forEachRun(scheduler, (rig, traffic) -> assertGuaranteesHold(rig, scheduler.equals("priority") ? 1 : 4));
    }

    @ParameterizedTest
    @MethodSource("trees")
    void nestedGuaranteesHold(String parent, String child) {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Rig rig = NestingTest.tree(parent, child);
            rig.run(rig.traffic(new Random(seed), PACKETS));
            assertGuaranteesHold(rig, 1);
        }
    }

    static Stream<Arguments> trees() {
        List<String> strict = List.of("priority", "drr", "custom", "wf2q", "wf2q+", "scfq", "sfq");
        return strict.stream().flatMap(parent -> strict.stream().map(child -> Arguments.of(parent, child)));
    }

    @Test
    void anOffsetLengthensTheOthersLatency() {
        Rig rig = Rig.of("virtual-clock", queue("priority_offset: 900"), queue());
        rig.run(rig.traffic(new Random(1), 1000));

        assertGuaranteesHold(rig, 2);
        assertThat(Guarantees.of(rig.scheduler).guarantee(1).orElseThrow().latencyCycles())
                .isEqualTo(Fraction.of(200 + 100 + 900));
    }

    @Test
    void wf2qPlusGivesPehlivanlisBound() {
        // Section 3.3.5.1: four equal flows and packets of 100 bytes give 500 cycles, or 2,100 with a burst of 400.
        Guarantee guarantee = Guarantees.of(Rig.of("wf2q+", queue(), queue(), queue(), queue()).scheduler)
                .guarantee(0)
                .orElseThrow();

        assertThat(guarantee.latencyCycles()).isEqualTo(Fraction.of(500));
        assertThat(guarantee.rate()).isEqualTo(Fraction.of(400).dividedBy(2100 - 500));
    }

    /** Each packet has left, in whole cycles, within the latency of its start on a link of the guaranteed rate. */
    static void assertGuaranteesHold(Rig rig, int queuesWithOne) {
        for (int queue = 0; queue < rig.spec.queues().size(); queue++) {
            Optional<Guarantee> guarantee = Guarantees.of(rig.scheduler).guarantee(queue);
            assertThat(guarantee.isPresent() || queue >= queuesWithOne).isTrue();
            Fraction alone = Fraction.ZERO;
            for (Sent packet : guarantee.isPresent() ? rig.sentFrom(queue) : List.<Sent>of()) {
                alone = alone.max(Fraction.of(packet.arrival().cycle()));
                assertThat(Fraction.of(packet.end().ceil()))
                        .isLessThanOrEqualTo(alone.plus(guarantee.get().latencyCycles()));
                alone = alone.plus(Fraction.of(packet.arrival().size())
                        .dividedBy(guarantee.get().rate()));
            }
        }
    }

    private static void forEachRun(String scheduler, BiConsumer<Rig, List<Arrival>> check) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            Rig rig = Rig.random(scheduler, random);
            List<Arrival> traffic = rig.traffic(random, PACKETS);
            rig.run(traffic);
            check.accept(rig, traffic);
        }
    }

    private static double rate(Rig rig, int queue) {
        return rig.spec.queues().get(queue).reserve().doubleValue();
    }

    /** Each queue's greatest lead, then each one's greatest lag, with every queue looked at as any packet ends. */
    private static double[][] leadAndLag(Rig rig, List<Arrival> traffic) {
        ExactGps gps = new ExactGps(rig.spec, traffic);
        long[] served = new long[rig.spec.queues().size()];
        double[][] distance = new double[2][served.length];
        for (Sent packet : rig.sent) {
            served[packet.queue()] += packet.arrival().size();
            for (int queue = 0; queue < served.length; queue++) {
                double lead = Fraction.of(served[queue])
                        .minus(gps.served(queue, packet.end()))
                        .doubleValue();
                distance[0][queue] = Math.max(distance[0][queue], lead);
                distance[1][queue] = Math.max(distance[1][queue], -lead);
            }
        }
        return distance;
    }

    /** The widest swing of the difference in service per rate, over the stretches in which both have a packet waiting. */
    private static double unfairness(Rig rig, List<Arrival> traffic, int i, int j) {
        int[] waiting = new int[4];
        int next = 0;
        double low = 0;
        double high = 0;
        double widest = 0;
        for (Sent packet : rig.sent) {
            for (;
                    next < traffic.size()
                            && traffic.get(next).cycle() <= packet.start().floor();
                    next++) {
                waiting[traffic.get(next).queue()]++;
            }
            int queue = packet.queue();
            double service = queue == i || queue == j ? packet.arrival().size() / rate(rig, queue) : 0;
            boolean both = waiting[i] > 0 && waiting[j] > 0;
            high = both ? Math.max(0, high + (queue == i ? service : -service)) : 0;
            low = both ? Math.max(0, low + (queue == i ? -service : service)) : 0;
            widest = Math.max(widest, Math.max(high, low));
            if (--waiting[queue] == 0 && (queue == i || queue == j)) {
                high = 0;
                low = 0;
            }
        }
        return widest;
    }
}
