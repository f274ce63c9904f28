package dev.tickwire.core.fabric;

import static dev.tickwire.core.testing.RouterDiagram.FABRIC;
import static dev.tickwire.core.testing.RouterDiagram.router;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.testing.Passage;
import dev.tickwire.core.testing.RouterDiagram;
import dev.tickwire.core.testing.Run;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Passages worked out from the rules in docs/routers.md. Each timing is the cycle in which a packet is ready, the start
 * of its first cell's slot, and the end of its last. A slot takes 8 cycles unless a test says otherwise.
 */
class CrossbarTimingTest {
    private static RouterDiagram crossbar(String keys) {
        return router(4, 1).fabric("cell: 8 B, " + keys);
    }

    @Test
    void theOutputQueuedFabricTakesNoTime() {
        router(4, 1).send(0, 3, 0, 10).send(1, 3, 0, 10).expect(FABRIC, "#0 10 10 10", "#1 10 10 10");
    }

    @Test
    void aPacketWaitsForASlotAndPaysForItsPadding() {
        Run run = crossbar("type: voq").send(0, 1, 0, 9).run();
        assertThat(run.timings(FABRIC)).containsExactly("#0 9 16 32");
        assertThat(run.timings("out1")).containsExactly("#0 32 32 41");
        assertThat(run.figures().of(FABRIC))
                .containsEntry("cells", 2.0)
                .containsEntry("efficiency", 9.0 / 16)
                .containsEntry("mean_time", 23.0)
                .containsEntry("max_ingress_bytes", 9.0);
    }

    @Test
    void slotsOfAFractionalLengthKeepTheirPlacesThroughIdleTime() {
        // Slots last 16/3 cycles: one runs from 10.67 to 16, and one begins at 1,600,000,000,010.67.
        crossbar("type: voq, speedup: 1.5")
                .send(0, 1, flow -> flow.arrive(0, 8).arrive(1_600_000_000_001L, 8))
                .expect(FABRIC, "#0 8 10 16", "#1 1600000000009 1600000000010 1600000000016");
    }

    @Test
    void severalSlotsMayShareACycle() {
        // Slots last a quarter of a cycle, so the fifth cell is the first to cross in cycle 1.
        crossbar("type: voq, speedup: 32")
                .linked()
                .send(0, 1, 0, 24, 8, 8)
                .expect(FABRIC, "#0 0 0 1", "#1 0 0 1", "#2 0 1 2");
    }

    @Test
    void cellsOfTwoPacketsInterleave() {
        crossbar("type: voq").send(0, 3, 0, 16).send(1, 3, 0, 16).expect(FABRIC, "#0 16 16 40", "#1 16 24 48");
    }

    @Test
    void aBlockedHeadHoldsUpAFifoButNotAVirtualOutputQueue() {
        behindABlockedHead("input-fifo").expect(FABRIC, "#0 8 8 16", "#1 4 16 24", "#2 8 24 32");
        behindABlockedHead("voq").expect(FABRIC, "#0 8 8 16", "#2 8 8 16", "#1 4 16 24");
    }

    private static RouterDiagram behindABlockedHead(String type) {
        return crossbar("type: " + type).send(0, 3, 0, 8).send(1, 3, 0, 4).send(1, 2, 0, 4);
    }

    @Test
    void islipsPointersPartAfterOneSlot() {
        // Both outputs grant to input 0, which accepts output 0. Only that one moves on, so the next slot carries two.
        assertThat(startsOfAllPairs(1)).containsExactly(0, 8, 8, 16);
    }

    @Test
    void aSecondIterationMatchesWhatTheFirstLeft() {
        assertThat(startsOfAllPairs(2)).containsExactly(0, 8, 8, 0);
    }

    /** When the cells from input 0 to outputs 0 and 1, and then from input 1 to both, begin to cross. */
    private static long[] startsOfAllPairs(int iterations) {
        return crossbar("type: voq, iterations: " + iterations)
                .linked()
                .send(0, 0, 0, 8)
                .send(0, 1, 0, 8)
                .send(1, 0, 0, 8)
                .send(1, 1, 0, 8)
                .run()
                .at(FABRIC)
                .stream()
                .sorted(Comparator.comparing(Passage::packet))
                .mapToLong(Passage::start)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 packets", "5 B", "2 cells"})
    void aFullIngressBufferDrops(String buffer) {
        crossbar("type: voq")
                .ingressBuffer(buffer)
                .send(0, 1, 0, 2, 2, 2)
                .expect(FABRIC, "#2 6 6 6 ingress-full", "#0 2 8 16", "#1 4 16 24");
    }

    @Test
    void backPressureHoldsAPacketUntilTheOutputHasRoom() {
        assertThat(towardASlowOutput(false).run().timings("out1")).contains("#2 32 32 32 buffer-full");
        // The port takes packet 0 in cycle 16, and packet 1 in cycle 96; the fabric sees each in its next slot.
        towardASlowOutput(true).expect(FABRIC, "#0 8 8 16", "#1 16 24 32", "#2 24 104 112");
    }

    private static RouterDiagram towardASlowOutput(boolean backPressure) {
        return crossbar("type: voq, backpressure: " + backPressure)
                .output(1, "rate: 0.1 B/cycle, buffer: 1 packet")
                .send(0, 1, 0, 8, 8, 8);
    }

    @Test
    void itReportsWhatItHeldAndWhatItsOutputsWereOffered() {
        // Both packets are there in cycle 0, and their three cells each cross in turn until 48. Two of each wait at the
        // output
        // before a third comes. The next packet finds all empty.
        Run run = crossbar("type: voq")
                .linked()
                .output(3, "rate: 2 B/cycle")
                .send(0, 3, flow -> flow.arrive(0, 20).arrive(100, 24))
                .send(1, 3, 0, 24)
                .measure(0, 200);
        assertThat(run.figures().of(FABRIC))
                .containsEntry("max_held_bytes", 44.0)
                .containsEntry("max_ingress_bytes", 24.0)
                .containsEntry("max_reassembly_bytes", 32.0)
                .containsEntry("max_output_load", 68.0 / 200)
                .containsEntry("utilisation", 9.0 / (4 * 25));
        assertThat(run.figures().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"8, 1, output 3 was offered 200% of its rate", "4, 0.375, it carried 66.7% of what it was offered"})
    void aFabricWhoseBacklogGrowsIsSaturated(int size, double rate, String cause) {
        // Packets of half a cell cross at half the line's rate.
        String source = "type: constant, size: " + size + " B, rate: " + rate + " B/cycle";
        Run run = crossbar("type: voq")
                .linked()
                .send(0, 3, flow -> flow.source(source))
                .send(1, 3, flow -> flow.source(source))
                .measure(0, 32_000);
        assertThat(run.figures().warnings()).singleElement().asString().contains("saturated", cause);
    }

    @Test
    void aPacketThatHasBegunFinishesThoughItsOutputHasNoMoreRoom() {
        // The output has one place. The first packet takes it with its first cell, and frees it by starting in cycle
        // 24.
        crossbar("type: voq, backpressure: true")
                .linked()
                .output(3, "buffer: 1 packets")
                .send(0, 3, 0, 24)
                .send(1, 3, 0, 8)
                .expect(FABRIC, "#0 0 0 24", "#1 0 32 40");
    }
}
