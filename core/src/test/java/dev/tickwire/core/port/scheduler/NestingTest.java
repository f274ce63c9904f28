package dev.tickwire.core.port.scheduler;

import static dev.tickwire.core.port.scheduler.Diagram.at;
import static dev.tickwire.core.port.scheduler.Diagram.port;
import static dev.tickwire.core.port.scheduler.Queue.queue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NestingTest {
    /** Three levels: leaves 0 and 1 under x, 2 at the top, 3 under y, and 4 and 5 under z, which is under y. */
    static Rig tree(String parent, String child) {
        return Rig.of(
                parent,
                queue("weight: 3").over(child, queue("weight: 2"), queue()),
                queue(),
                queue("weight: 2").over(parent, queue(), queue().over(child, queue(), queue())));
    }

    @Test
    void priorityOverFairQueuing() {
        port("priority")
                .with("v", "")
                .with(queue().over("wfq", queue(), queue()), "a", "b")
                .arrive(0, "a", 10, 10)
                .arrive(0, "b", 15)
                .arrive(5, "v", 10)
                .expectStarts(at(0, "a"), at(10, "v"), at(20, "b"), at(35, "a"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"priority", "fifo", "wrr", "custom", "drr", "edf"})
    void aChildChoosesOnlyWhenItIsServed(String parent) {
        // Had the child been asked when low arrived, high could not have passed it.
        port(parent)
                .with("v", "")
                .with(queue().over("priority", queue(), queue()), "high", "low")
                .arrive(0, "v", 100)
                .arrive(1, "low", 10)
                .arrive(99, "high", 10)
                .expectStarts(at(0, "v"), at(100, "high"), at(110, "low"));
    }

    @Test
    void hierarchicalWf2qPlusTagsTheChildsChoice() {
        // x chooses high, though low was admitted first: its tags at the top are 0-20, then 20-80 for low. c's are 0-40
        // and 40-80. At 30, c's second is not yet eligible.
        port("wf2q+")
                .with(queue().over("priority", queue("priority: 1"), queue("priority: 0")), "low", "high")
                .arrive(0, "low", 30)
                .arrive(0, "high", 10)
                .arrive(0, "c", 20, 20)
                .expectStarts(at(0, "high"), at(10, "c"), at(30, "low"), at(60, "c"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"drr", "virtual-clock", "wfq", "wf2q", "wf2q+", "scfq", "sfq"})
    void anIdleLeafsShareGoesToItsSiblings(String parent) {
        // d is idle, so z has all of y's 2/6. The sizes differ, so counting packets would not do.
        Rig rig = tree(parent, "wf2q+");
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
    @MethodSource("dev.tickwire.core.port.scheduler.EverySchedulerTest#names")
    void anySchedulerCanBeParentOrChild(String name) {
        Random random = new Random(3);
        boolean ownQueues = name.equals("v-wfq");
        for (String other : List.of("drr", "wf2q+")) {
            EverySchedulerTest.assertKeepsOrder(tree(other, name), random);
            if (!ownQueues) {
                EverySchedulerTest.assertKeepsOrder(tree(name, other).holding(2), random);
                EverySchedulerTest.assertKeepsOrder(tree(other, name).holding(6), random);
            }
        }
    }

    @Test
    void allocatesNothing() {
        EverySchedulerTest.assertAllocatesNothing(tree("wf2q+", "drr"));
        EverySchedulerTest.assertAllocatesNothing(tree("drr", "wfq"));
    }
}
