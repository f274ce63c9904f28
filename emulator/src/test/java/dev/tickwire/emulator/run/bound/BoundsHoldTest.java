package dev.tickwire.emulator.run.bound;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Scenarios;
import java.util.DoubleSummaryStatistics;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No packet of a random scenario passes its bound, and some come near it. */
class BoundsHoldTest {
    private static final int SEEDS = 30;

    @ParameterizedTest
    @CsvSource({
        "wf2q+, 0.8",
        "wf2q, 0.8",
        "wfq, 0.8",
        "virtual-clock, 0.8",
        "scfq, 0.6",
        "sfq, 0.6",
        "drr, 0.6",
        "custom, 0.3",
        "priority, 0.8"
    })
    void inQueuesOfTheirOwn(String scheduler, double near) {
        assertHold(seed -> new RandomScenario(seed).ownQueues(scheduler), near);
    }

    @Test
    void inCommonLines() {
        assertHold(seed -> new RandomScenario(seed).commonLines(), 0.6);
    }

    @Test
    void inNetworks() {
        assertHold(seed -> new RandomScenario(seed).network(), 0.5);
    }

    @Test
    void inListedQueues() {
        assertHold(seed -> new RandomScenario(seed).listedQueues(), 0.5);
    }

    @ParameterizedTest
    @CsvSource({"'wbfa, drain: reserved', 0.1", "wbfa, 0.02", "basic, 0.5", "greedy, 0.2", "fifo, 0.5"})
    void throughAggregators(String type, double near) {
        assertHold(seed -> new RandomScenario(seed).aggregated(type), near);
    }

    @ParameterizedTest
    @CsvSource({"'wbfa, drain: reserved', 0.05", "basic, 0.3", "greedy, 0.1", "fifo, 0.3"})
    void throughAggregatorsInNetworks(String type, double near) {
        assertHold(seed -> new RandomScenario(seed).aggregatedInNetwork(type), near);
    }

    private static void assertHold(LongFunction<String> scenarios, double near) {
        DoubleSummaryStatistics shares = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= SEEDS; seed++) {
            String yaml = scenarios.apply(seed);
            for (double share : Measured.sharesOfBounds(Scenarios.run(yaml))) {
                assertThat(share).as(yaml).isLessThanOrEqualTo(1);
                shares.accept(share);
            }
        }
        assertThat(shares.getCount()).isGreaterThan(SEEDS / 4);
        assertThat(shares.getMax()).isGreaterThan(near);
    }
}
