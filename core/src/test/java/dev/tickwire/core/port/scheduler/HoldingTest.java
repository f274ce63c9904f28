package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.Rig.Arrival;
import dev.tickwire.core.port.scheduler.Rig.Sent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Queues that are held and released from outside. */
class HoldingTest {
    private static final int L = Rig.LARGEST;

    static List<String> names() {
        return Schedulers.REGISTRY.names();
    }

    @ParameterizedTest
    @MethodSource("names")
    void aHeldQueueWaitsForItsReleaseWhileAnotherIsServed(String name) {
        Rig rig = Rig.of(name, queue().asHoldable(), queue()).changing(List.of(hold(5, 0, 0), release(70, 0, 0)));

        rig.run(new Arrival(0, 0, 10), new Arrival(0, 0, 10), new Arrival(0, 0, 10), new Arrival(30, 1, 10));

        assertThat(rig.sent)
                .extracting(packet -> packet.start().floor() + ":" + packet.queue())
                .containsExactly("0:0", "30:1", "70:0", "80:0");
    }

    @Test
    void aQueueStaysHeldUntilEveryHoldIsReleased() {
        Rig rig = Rig.of("drr", queue().asHoldable())
                .changing(List.of(hold(0, 0, 0), hold(1, 0, 0), release(20, 0, 0), release(50, 0, 0)));

        assertThat(rig.run(new Arrival(0, 0, 10)).get(0).start()).isEqualTo(Fraction.of(50));
    }

    /** With credit for its 100 lost turns, the released queue would have the port to itself. */
    @ParameterizedTest
    @ValueSource(strings = {"wrr", "custom", "drr", "wfq", "wf2q", "wf2q+", "scfq", "sfq"})
    void aQueueGainsNoCreditWhileItIsHeld(String name) {
        Queue held = queue().asHoldable();
        assertSharesEquallyAfterAHold(Rig.of(name, held, queue()), 0);
        assertSharesEquallyAfterAHold(Rig.of(name, held.over("fifo", queue()), queue()), 0);
        assertSharesEquallyAfterAHold(Rig.of(name, queue().over("wfq", held), queue()), 1);
        assertSharesEquallyAfterAHold(Rig.of("priority", queue().over(name, held, queue())), 1);
    }

    private static void assertSharesEquallyAfterAHold(Rig rig, int depth) {
        rig.changing(List.of(hold(1050, 0, depth), release(21_050, 0, depth)));
        rig.run(Rig.backlog(0, 2, 400, queue -> L));

        assertThat(rig.served(0, 21_050) - rig.served(0, 1100)).isZero();
        assertThat(rig.served(0, 25_050) - rig.served(0, 21_050)).isCloseTo(2000, within((double) L));
    }

    @Test
    void virtualClockStampsAReleasedQueueFromItsRelease() {
        Rig rig = Rig.of("virtual-clock", queue().asHoldable(), queue())
                .changing(List.of(hold(0, 0, 0), release(1000, 0, 0)));

        assertThat(rig.run(Rig.backlog(0, 1, 3, queue -> 10)))
                .extracting(Sent::finishTag)
                .containsExactly(1020.0, 1040.0, 1060.0);
    }

    @ParameterizedTest
    @MethodSource("names")
    void sendsWhateverIsNotHeldAndNothingElse(String name) {
        String parent = name.equals("v-wfq") ? "sfq" : name;
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            Queue leaf = queue().asHoldable();
            String other = List.of("drr", "wf2q+", "priority").get(seed % 3);
            Rig rig = Rig.of(
                    seed % 4 < 2 ? parent : other,
                    leaf,
                    leaf.over(name, leaf, leaf),
                    leaf.over(seed % 4 < 2 ? other : parent, leaf, leaf.over(name, leaf, leaf)));
            List<Arrival> traffic = rig.traffic(random, 300);
            List<Rig.Change> changes =
                    randomHolds(random, traffic.get(traffic.size() - 1).cycle());
            boolean pushesOut = seed % 2 == 1 && !name.equals("v-wfq");
            rig.changing(changes).holding(pushesOut ? seed : Integer.MAX_VALUE).run(traffic);

            EverySchedulerTest.assertAccountsForAll(rig, traffic);
            for (int queue = 0; queue < PATHS.size(); queue++) {
                assertThat(rig.sentFrom(queue).stream().map(Sent::index).toList())
                        .isSorted();
            }
            assertSendsAsSoonAsItMay(rig, changes);
        }
    }

    /** The way to each leaf of the tree above. */
    private static final List<String> PATHS = List.of("a", "ba", "bb", "ca", "cba", "cbb");

    private static List<Rig.Change> randomHolds(Random random, long end) {
        List<Rig.Change> changes = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            int leaf = random.nextInt(PATHS.size());
            int depth = random.nextInt(PATHS.get(leaf).length());
            long from = random.nextLong(end);
            changes.add(hold(from, leaf, depth));
            changes.add(release(from + random.nextInt(15 * L), leaf, depth));
        }
        changes.sort(Comparator.comparingLong(Rig.Change::cycle));
        return changes;
    }

    /** No packet starts while it is held, and none that could start waits while the wire is idle. */
    private static void assertSendsAsSoonAsItMay(Rig rig, List<Rig.Change> changes) {
        long free = 0;
        for (int i = 0; i < rig.sent.size(); i++) {
            long start = rig.sent.get(i).start().floor();
            assertThat(isHeld(changes, rig.sent.get(i).queue(), start)).isFalse();
            for (long cycle = free; cycle < start; cycle += 7) {
                for (Sent later : rig.sent.subList(i, rig.sent.size())) {
                    if (later.arrival().cycle() <= cycle && !isHeld(changes, later.queue(), cycle)) {
                        throw new AssertionError("idle in cycle " + cycle + " while " + later + " waits");
                    }
                }
            }
            free = rig.sent.get(i).end().floor();
        }
    }

    private static boolean isHeld(List<Rig.Change> changes, int leaf, long cycle) {
        int holds = 0;
        for (Rig.Change change : changes) {
            if (change.cycle() <= cycle
                    && PATHS.get(leaf).regionMatches(0, PATHS.get(change.leaf()), 0, change.depth() + 1)) {
                holds += change.holds() ? 1 : -1;
            }
        }
        return holds > 0;
    }

    private static Rig.Change hold(long cycle, int leaf, int depth) {
        return new Rig.Change(cycle, leaf, depth, true);
    }

    private static Rig.Change release(long cycle, int leaf, int depth) {
        return new Rig.Change(cycle, leaf, depth, false);
    }
}
