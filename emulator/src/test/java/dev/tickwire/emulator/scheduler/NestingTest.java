package dev.tickwire.emulator.scheduler;

import static dev.tickwire.emulator.testing.Diagram.at;
import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NestingTest {
    /** Three levels: leaves 0 and 1 under x, 2 at the top, 3 under y, and 4 and 5 under z, which is under y. */
    static String tree(String parent, String child) {
        return """
                scheduler: PARENT, queues: [
                  {name: x, weight: 3, scheduler: CHILD, queues: [{name: a, weight: 2}, {name: b}]},
                  {name: c},
                  {name: y, weight: 2, scheduler: PARENT, queues: [
                    {name: d}, {name: z, scheduler: CHILD, queues: [{name: e, count: 2}]}]}]""".replace("PARENT", parent).replace("CHILD", child).replace('\n', ' ');
    }

    @Test
    void priorityOverFairQueuing() {
        port("scheduler: priority, queues: [{name: v}, {name: data, scheduler: wfq, queues: [{name: a}, {name: b}]}]")
                .arrive(0, "a", 10, 10)
                .arrive(0, "b", 15)
                .arrive(5, "v", 10)
                .expectStarts(at(0, "a"), at(10, "v"), at(20, "b"), at(35, "a"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"priority", "fifo", "wrr", "custom", "drr", "edf"})
    void aChildChoosesOnlyWhenItIsServed(String parent) {
        // Had the child been asked when low arrived, high could not have passed it.
        port("scheduler: " + parent + ", queues: [{name: v}, "
                        + "{name: data, scheduler: priority, queues: [{name: high}, {name: low}]}]")
                .arrive(0, "v", 100)
                .arrive(1, "low", 10)
                .arrive(99, "high", 10)
                .expectStarts(at(0, "v"), at(100, "high"), at(110, "low"));
    }

    @Test
    void hierarchicalWf2qPlusTagsTheChildsChoice() {
        // x chooses high, though low was admitted first: its tags at the top are 0-20, then 20-80 for low. c's are 0-40
        // and 40-80. At 30, c's second is not yet eligible.
        port("scheduler: wf2q+, queues: [{name: x, scheduler: priority, queues: [{name: high}, {name: low}]}, {name: c}]")
                .arrive(0, "low", 30)
                .arrive(0, "high", 10)
                .arrive(0, "c", 20, 20)
                .expectStarts(at(0, "high"), at(10, "c"), at(30, "low"), at(60, "c"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"drr", "virtual-clock", "wfq", "wf2q", "wf2q+", "scfq", "sfq"})
    void anIdleLeafsShareGoesToItsSiblings(String parent) {
        // d is idle, so z has all of y's 2/6. The sizes differ, so counting packets would not do.
        Rig rig = Rig.of(tree(parent, "wf2q+"));
        int[] sizes = {20, 100, 100, 0, 30, 70};
        rig.run(Rig.backlog(0, 6, 700, queue -> sizes[queue]).stream()
                .filter(a -> a.size() > 0)
                .toList());

        double[] sixths = {2, 1, 1, 0, 1, 1};
        for (int leaf = 0; leaf < sixths.length; leaf++) {
            assertThat(rig.served(leaf, 36_000)).isCloseTo(6000 * sixths[leaf], within(3.0 * Rig.LARGEST));
        }
    }

    @ParameterizedTest
    @MethodSource("dev.tickwire.emulator.scheduler.EverySchedulerTest#names")
    void anySchedulerCanBeParentOrChild(String name) {
        Random random = new Random(3);
        boolean ownQueues = name.equals("v-wfq");
        for (String other : List.of("drr", "wf2q+")) {
            EverySchedulerTest.assertKeepsOrder(Rig.of(tree(other, name)), random);
            if (!ownQueues) {
                EverySchedulerTest.assertKeepsOrder(Rig.of(tree(name, other)).holding(2), random);
                EverySchedulerTest.assertKeepsOrder(Rig.of(tree(other, name)).holding(6), random);
            }
        }
    }

    @Test
    void allocatesNothing() {
        EverySchedulerTest.assertAllocatesNothing(Rig.of(tree("wf2q+", "drr")));
        EverySchedulerTest.assertAllocatesNothing(Rig.of(tree("drr", "wfq")));
    }

    @Test
    void leavesAreFlattenedInOrderWithTheirShareOfTheWhole() {
        assertThat(Rig.of(tree("drr", "drr")).spec.queues())
                .extracting(queue -> queue.name() + " " + queue.weight().doubleValue())
                .containsExactly("a 2.0", "b 1.0", "c 1.0", "d 1.0", "e 0.5", "e 0.5");
    }

    @Test
    void aQueueWithoutAShareReservesWhatItsOwnQueuesDo() {
        Rig rig = Rig.of("queues: [{name: x, queues: [{name: a, reserve: 0.1 B/cycle, count: 2}]}, {name: b}]");

        assertThat(rig.spec.queues().get(2).reserve()).isEqualTo(Fraction.of(8, 10));
    }

    @Test
    void stepAgreesWithSkip() {
        Scenarios.assertEnginesAgree(Scenarios.parse(
                EverySchedulerTest.read("nested-schedulers.yaml"),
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
    void refusesWhatMakesNoSense(String port, String message) {
        assertThatThrownBy(() -> Rig.of(port)).isInstanceOf(BadInput.class).hasMessageContaining(message);
    }
}
