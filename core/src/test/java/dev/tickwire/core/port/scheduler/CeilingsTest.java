package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Diagram.at;
import static dev.tickwire.core.port.scheduler.Diagram.port;
import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.Rig.Arrival;
import dev.tickwire.core.port.scheduler.Rig.Sent;
import dev.tickwire.core.port.sorter.SorterDesign;
import dev.tickwire.core.port.sorter.Sorters;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CeilingsTest {
    private static final int L = Rig.LARGEST;

    static List<String> names() {
        return Schedulers.REGISTRY.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aPacketMayLeaveTheBucketInDebt(String name) {
        // The bucket holds 10 at 0, 2.5 at 10 and -5 at 20. That is paid at 40, and each later packet takes 40 more.
        port(name)
                .with("a", "max_rate: 0.25 B/cycle")
                .arrive(0, "a", 10, 10, 10, 10)
                .expectStarts(at(0, "a"), at(10, "a"), at(40, "a"), at(80, "a"));
    }

    @Test
    void theBucketSavesNoMoreThanItsBurst() {
        // From 1000 it holds 20, 12.5, 5 and -2.5.
        port("fifo")
                .with("a", "max_rate: 0.25 B/cycle, cburst: 20")
                .arrive(1000, "a", 10, 10, 10, 10)
                .expectStarts(at(1000, "a"), at(1010, "a"), at(1020, "a"), at(1040, "a"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fifo", "priority"})
    void othersFillTheGapsAndAreNotPreempted(String name) {
        // a is out of debt at 40, while b is on the wire, and again at 80.
        port(name)
                .with("a", "max_rate: 0.25 B/cycle")
                .arrive(0, "a", 10, 10, 10, 10)
                .arrive(1, "b", 9, 9, 9, 9)
                .expectStarts(
                        at(0, "a"),
                        at(10, "a"),
                        at(20, "b"),
                        at(29, "b"),
                        at(38, "b"),
                        at(47, "a"),
                        at(57, "b"),
                        at(80, "a"));
    }

    @Test
    void aParentsCeilingIsSharedAndItsChildChoosesAtTheRelease() {
        port("wf2q+")
                .with(queue("max_rate: 0.25 B/cycle").over("priority", queue(), queue()), "high", "low")
                .arrive(0, "low", 10, 10, 10)
                .arrive(39, "high", 10)
                .expectStarts(at(0, "low"), at(10, "low"), at(40, "high"), at(80, "low"));
    }

    @ParameterizedTest
    @MethodSource("names")
    void keepsTheEnvelopeAndIdlesOnlyForDebt(String name) {
        for (int seed = 0; seed < 18; seed++) {
            Random random = new Random(seed);
            Fraction rate = Rig.randomRate(random);
            Rig rig = tree(name, rate, seed);
            List<Arrival> traffic = rig.traffic(random, 200);
            rig.run(traffic);

            EverySchedulerTest.assertAccountsForAll(rig, traffic);
            assertFollowsTheBuckets(rig, rate);
            if (rate.compareTo(Fraction.ONE) > 0) {
                assertThat(tree(name, rate, seed).askingInEveryCycle().run(traffic))
                        .isEqualTo(rig.sent);
            }
        }
    }

    /** Leaf 0 may have 1/5 of the rate, leaves 2 and 3 together 3/10, and leaf 3 alone 1/10. Sorters vary. */
    private static Rig tree(String name, Fraction rate, int seed) {
        Function<Integer, Queue> tenths = n -> queue(
                "cburst: " + L + ", max_rate: " + rate.times(n).dividedBy(10).doubleValue() + " B/cycle");
        Param<Choice<SorterDesign.Factory>> sorter = Param.algorithm("sorter", "Its type", Sorters.REGISTRY);
        Object type =
                List.of("pifo", "sp-pifo", Map.of("type", "aifo", "length", 2)).get(seed % 3);
        Choice<SorterDesign.Factory> choice =
                Settings.of(List.of(sorter), Map.of("sorter", type)).get(sorter);
        SorterDesign design = choice.factory().create(choice.settings());
        return Rig.of(
                new PortSpec(rate, List.of(), L, design::create, Feedback.NONE),
                name.equals("v-wfq") ? "drr" : name,
                tenths.apply(2),
                queue(),
                tenths.apply(3).over(name, queue(), tenths.apply(1)));
    }

    /** Follows each bucket in exact arithmetic. */
    private static void assertFollowsTheBuckets(Rig rig, Fraction rate) {
        List<List<Integer>> bucketsOfLeaf = List.of(List.of(1), List.of(), List.of(2), List.of(2, 0));
        Fraction[] emptyAt = new Fraction[3];
        Arrays.fill(emptyAt, Fraction.of(-1_000_000));
        long free = 0;
        for (int i = 0; i < rig.sent.size(); i++) {
            Function<Sent, Long> mayStart = packet -> bucketsOfLeaf.get(packet.queue()).stream()
                    .map(bucket -> emptyAt[bucket].ceil())
                    .reduce(packet.arrival().cycle(), Math::max);
            Sent packet = rig.sent.get(i);
            long start = packet.start().floor();
            long first = rig.sent.stream().skip(i).map(mayStart).reduce(Long.MAX_VALUE, Math::min);
            assertThat(start).isGreaterThanOrEqualTo(mayStart.apply(packet)).isEqualTo(Math.max(free, first));
            for (int bucket : bucketsOfLeaf.get(packet.queue())) {
                Fraction ceiling = rate.times(bucket + 1L).dividedBy(10);
                emptyAt[bucket] = emptyAt[bucket]
                        .max(Fraction.of(start).minus(Fraction.of(L).dividedBy(ceiling)))
                        .plus(Fraction.of(packet.arrival().size()).dividedBy(ceiling));
            }
            free = packet.end().floor();
        }
    }

    /** By weight the shares are 0.4, 0.4 and 0.2. What the first may not use goes to the others, two to one. */
    @ParameterizedTest
    @ValueSource(strings = {"wrr", "custom", "drr", "virtual-clock", "wfq", "wf2q", "wf2q+", "scfq", "sfq"})
    void aQueueGetsItsShareOrItsCeiling(String name) {
        for (double ceiling : new double[] {0.1, 0.35, 0.5}) {
            Rig rig = Rig.of(
                    name,
                    queue("weight: 4, max_rate: " + ceiling + " B/cycle"),
                    queue("weight: 4"),
                    queue("weight: 2"));
            rig.run(Rig.backlog(0, 3, 700, queue -> L));

            double share = Math.min(ceiling, 0.4);
            assertThat(rig.served(0, 110_000) - rig.served(0, 10_000)).isCloseTo(100_000 * share, withinPercentage(3));
            assertThat(rig.served(2, 110_000) - rig.served(2, 10_000))
                    .isCloseTo(100_000 * (1 - share) / 3, withinPercentage(3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"fifo", "priority", "wrr", "custom", "drr", "wf2q+", "scfq", "sfq", "wtp", "bpr", "edf"})
    void aCeilingThatIsNeverReachedChangesNothing(String name) {
        Rig free = Rig.of(name, queue("weight: 3"), queue(), queue());
        Rig capped = Rig.of(name, queue("weight: 3, max_rate: 1 B/cycle"), queue("max_rate: 2 B/cycle"), queue());
        List<Arrival> traffic = free.traffic(new Random(4), 500);

        assertThat(capped.run(traffic).stream().map(Sent::index).toList())
                .isEqualTo(free.run(traffic).stream().map(Sent::index).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ex-vc", "bpr"})
    void aCappedQueuesWholeBacklogIsWeighed(String name) {
        Rig rig = Rig.of(name, queue("max_rate: 0.25 B/cycle"), queue());
        rig.run(Rig.backlog(0, 2, 500, queue -> L));

        assertThat(rig.served(0, 40_000)).isCloseTo(10_000, withinPercentage(3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"priority", "drr", "custom", "wf2q", "wf2q+", "scfq", "sfq"})
    void onlyQueuesUnderNoCeilingKeepTheirGuarantee(String name) {
        Queue capped = queue("max_rate: 0.15 B/cycle");
        for (int seed = 0; seed < 5; seed++) {
            Rig rig = Rig.of(name, queue("weight: 2").over(name, queue(), capped), queue(), capped.over(name, queue()));
            rig.run(rig.traffic(new Random(seed), 300));

            PromisesTest.assertGuaranteesHold(rig, 1);
            assertThat(Guarantees.of(rig.scheduler).guarantee(1)).isEmpty();
            assertThat(Guarantees.of(rig.scheduler).guarantee(3)).isEmpty();
        }
    }

    @Test
    void aCommonLineIsSureOfNothingIfACeilingIsInIt() {
        Queue capped = queue("max_rate: 0.5 B/cycle");

        assertThat(Guarantees.of(Rig.of("fifo", queue(), capped).scheduler).pool())
                .isEmpty();
        assertThat(Guarantees.of(Rig.of("priority", queue(), capped).scheduler).pool())
                .isPresent();
    }

    @ParameterizedTest
    @MethodSource("names")
    void allocatesNothing(String name) {
        Queue capped = queue("max_rate: 0.1 B/cycle");
        EverySchedulerTest.assertAllocatesNothing(Rig.of("drr", capped.over(name, capped, queue()), queue()));
    }
}
