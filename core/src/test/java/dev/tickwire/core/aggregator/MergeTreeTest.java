package dev.tickwire.core.aggregator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.core.math.Fraction;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a tree of mergers promises, before a port of 1 B/cycle. */
class MergeTreeTest {
    private static final Input SLOW = new Input(Fraction.of(1, 10), 20);
    private static final Input FAST = new Input(Fraction.of(2, 5), 10);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "basic | true | true",
                "greedy | true | false",
                "fifo | false | false",
                "wbfa | false | false",
                "{type: wbfa, drain: reserved} | true | false"
            })
    void onlySomeKeepReservationsAndOnlyBasicPaces(String aggregator, boolean keeps, boolean paces) {
        MergeTree tree = AggregatorTest.tree(aggregator, List.of(SLOW, FAST));
        assertThat(tree.keepsReservations()).isEqualTo(keeps);
        assertThat(tree.pacedOutput(0))
                .isEqualTo(paces ? Optional.of(new Input(Fraction.of(1, 2), 20)) : Optional.empty());
    }

    @Test
    void cobbsLatencyIsAnInputsPacketAndOneOfTheLine() {
        // The line takes 40 cycles for the largest packet, and comparing whole cycles costs one.
        assertThat(AggregatorTest.tree("basic", List.of(SLOW, FAST)).promises(0))
                .containsExactly(new Promise(SLOW.reserve(), 241, 241), new Promise(FAST.reserve(), 66, 66));
    }

    @Test
    void aPlainMergeHoldsNothingBack() {
        MergeTree tree = AggregatorTest.tree("fifo", List.of(SLOW, FAST));
        assertThat(tree.promises(0)).containsExactly(new Promise(null, 0, 0), new Promise(null, 0, 0));
        assertThat(tree.delayBound(0, 2)).isOne();
    }

    @Test
    void thePublishedDrainLeavesAnInputItsShareOfTheSum() {
        // The rates are R.f (R.f + R.h), and the latencies those of equation 4.12.
        assertThat(AggregatorTest.tree("wbfa", List.of(SLOW, FAST)).promises(0))
                .containsExactly(new Promise(Fraction.of(1, 20), 340, 3), new Promise(Fraction.of(1, 5), 445, 3));
    }

    @Test
    void aWindowWithNoRoomToSpareLosesSomeOfItsDrain() {
        // A byte takes 20 cycles to drain, and a packet fills the window, so each 20 bytes can lose two cycles more.
        assertThat(AggregatorTest.tree("{type: wbfa, wmax: 200}", List.of(SLOW, FAST))
                        .promises(0)
                        .get(0)
                        .rate())
                .isEqualTo(Fraction.of(20, 402));
    }

    @Test
    void threeInputsTakeTwoPairs() {
        MergeTree tree = AggregatorTest.tree("wbfa", List.of(SLOW, FAST, SLOW));
        assertThat(tree.mergerCount()).isEqualTo(2);
        assertThat(IntStream.rangeClosed(0, 2).map(tree::firstPlace)).containsExactly(0, 2, 4);
        assertThat(tree.inputsOf(1)).containsExactly(new Input(Fraction.of(1, 2), 20), SLOW);
    }

    @Test
    void aWindowTooFineForWholeNumbersStillDrainsAtItsRate() {
        // A cycle drains a part in 10^18 of wmax, so the window counts in beats of several cycles.
        Fraction drain = Fraction.of(1, 1_000_003);
        Window window = new Window(
                Fraction.of(1L << 44), List.of(Fraction.of(1L << 22), Fraction.of(1, 7)), List.of(drain, drain));
        long start = 1L << 30;
        window.charge(0, 1 << 22, start);
        assertThat(window.rounded()).isEqualTo(1L << 44);
        assertThat(window.whenAllowing(1, 1, start)).isEqualTo(start);
        double cyclesForAByte = 0x1p22 * 1_000_003;
        long allowed = window.whenAllowing(0, 1, start);
        assertThat((double) (allowed - start)).isCloseTo(cyclesForAByte, withinPercentage(0.001));
        assertThat(window.whenAllowing(0, 1, allowed)).isEqualTo(allowed);
        assertThat(window.whenAllowing(0, 1, allowed - 1)).isEqualTo(allowed);
        assertThat(1 / window.sureRate(0, 1).doubleValue()).isCloseTo(cyclesForAByte, withinPercentage(0.001));
    }
}
