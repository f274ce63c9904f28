package dev.tickwire.emulator.port;

import static dev.tickwire.emulator.testing.Diagram.at;
import static dev.tickwire.emulator.testing.Diagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Diagram;
import dev.tickwire.emulator.testing.Scenarios;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KnobTimingTest {
    @Test
    void anAlignedDatapathWastesTheRestOfAWord() {
        port("rate: 4 B/cycle, hardware: {datapath_width: 4 B}")
                .arrive(0, "a", 5, 5, 4)
                .expectStarts(at(0, "a"), at(2, "a"), at(4, "a"))
                .expectDepartures(2, 4, 5);
    }

    @Test
    void aPackedDatapathSharesAWord() {
        port("rate: 8 B/cycle, hardware: {datapath_width: 4 B, packing: packed}")
                .arrive(0, "a", 5, 5, 4)
                .expectStarts(at(0, "a"), at(1, "a"), at(2, "a"))
                .expectDepartures(2, 3, 4);
    }

    @Test
    void aDatapathWithSpeedToSpareLeavesTheWireInCharge() {
        // 9 bytes take two words, but 2.25 cycles on the wire.
        port("rate: 4 B/cycle, hardware: {datapath_width: 8 B}")
                .arrive(0, "a", 9, 9, 9, 9)
                .expectDepartures(3, 5, 7, 9);
    }

    @Test
    void classifyingAndEnqueueingArePipelined() {
        port("rate: 10 B/cycle, hardware: {classify_latency: 2, enqueue_latency: 3}")
                .arrive(5, "a", 10)
                .arrive(6, "a", 10)
                .expectStarts(at(10, "a"), at(11, "a"));
    }

    @Test
    void aPacketAsksForRoomOnlyOnceItIsEnqueued() {
        // When the third arrives, in 11, the second fills the buffer. It starts in 15, and the third is admitted in 16.
        port("buffer: 1 packet, hardware: {enqueue_latency: 5}")
                .arrive(0, "a", 10)
                .arrive(1, "a", 10)
                .arrive(10, "b", 10)
                .arrive(11, "a", 10)
                .expectDrops("buffer-full", at(15, "b"))
                .expectStarts(at(5, "a"), at(15, "a"), at(25, "a"));
    }

    @ParameterizedTest
    @CsvSource({"3, 0, 3, 13, 23", "25, 0, 25, 35, 45", "25, 25, 25, 50, 75", "0, 15, 0, 15, 30", "0, 10, 0, 10, 20"})
    void onlyTheIntervalOfDecisionsCostsThroughput(int latency, int interval, long first, long second, long third) {
        port("hardware: {decision_latency: " + latency + ", decision_interval: " + interval + "}")
                .arrive(0, "a", 10, 10, 10)
                .expectStarts(at(first, "a"), at(second, "a"), at(third, "a"));
    }

    @Test
    void aDecisionSeesOnlyWhatWaitedWhenItBegan() {
        // The decision for cycle 13 begins in cycle 10.
        urgentArrivalIn(10).expectStarts(at(3, "bulk"), at(13, "urgent"), at(14, "bulk"));
        urgentArrivalIn(11).expectStarts(at(3, "bulk"), at(13, "bulk"), at(23, "urgent"));
    }

    private static Diagram urgentArrivalIn(long cycle) {
        return port("scheduler: virtual-clock, hardware: {decision_latency: 3}")
                .flow("bulk", "reserve: 0.1 B/cycle")
                .flow("urgent", "reserve: 0.9 B/cycle")
                .arrive(0, "bulk", 10, 10)
                .arrive(cycle, "urgent", 1);
    }

    @Test
    void aChosenPacketHoldsItsBufferUntilItStarts() {
        port("buffer: 1 packet, hardware: {decision_latency: 3}")
                .arrive(0, "a", 10)
                .arrive(3, "b", 10)
                .arrive(4, "a", 10)
                .expectDrops("buffer-full", at(3, "b"))
                .expectStarts(at(3, "a"), at(13, "a"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 100})
    void anIntervalCapsThePortAtExactlyOnePacketInSoManyCycles(int interval) {
        Summary summary = Scenarios.run("""
                duration: 7001
                ports: {out: {rate: 1000 B/cycle, buffer: 8 packets}}
                flows: [{name: a, path: [out], source: {type: constant, rate: 128 B/cycle, size: 64 B}}]
                """, "ports.out.hardware.decision_interval=" + interval, "warmup=1");

        assertThat(summary.ports().get(0).counts().carriedRate() * 7000 / 64)
                .isCloseTo(7000.0 / interval, within(1e-6));
    }

    @Test
    void aTagMayWrapRoundWithoutHarm() {
        // The tags are 250, 270 and 260: in 8 bits, 250, 14 and 4.
        Summary summary = halves("tag_bits: 8")
                .arrive(230, "a", 10, 10)
                .arrive(230, "b", 15)
                .expectStarts(at(230, "a"), at(240, "b"), at(255, "a"))
                .summary();

        assertThat(summary.warnings()).isEmpty();
    }

    @Test
    void aTagHalfTheRangeAheadSeemsToBeBehind() {
        // The tags are 20, 40 and 148, which is 128 ahead of the first.
        Summary summary = halves("tag_bits: 8")
                .arrive(0, "a", 10, 10)
                .arrive(0, "b", 74)
                .expectStarts(at(0, "b"), at(74, "a"), at(84, "a"))
                .summary();

        assertThat(HardwareCostsTest.figures(summary)).containsEntry("inversions", 1.0);
        assertThat(summary.warnings()).first().asString().contains("too few tag bits", "spanned 9 bits");
        halves("tag_bits: 9").arrive(0, "a", 10, 10).arrive(0, "b", 74).expectDepartures(10, 20, 94);
        halves("tag_bits: 8").arrive(0, "a", 10, 10).arrive(0, "b", 73).expectDepartures(10, 20, 93);
    }

    @Test
    void tagsThatRoundToTheSameGoInOrderOfAdmission() {
        // The tags are 60 and 20, which steps of 64 cannot tell apart and steps of 32 can.
        Summary summary = halves("tag_fraction_bits: -6")
                .arrive(0, "a", 30)
                .arrive(0, "b", 10)
                .expectStarts(at(0, "a"), at(30, "b"))
                .summary();

        assertThat(summary.warnings()).singleElement().asString().contains("tag_fraction_bits");
        halves("tag_fraction_bits: -5").arrive(0, "a", 30).arrive(0, "b", 10).expectStarts(at(0, "b"), at(10, "a"));
    }

    @ParameterizedTest
    @CsvSource({"1, a, b", "2, b, a"})
    void fractionBitsTellApartTagsWithinACycle(int bits, String first, String second) {
        // The tags are 0.75 and 0.5.
        port("rate: 8 B/cycle, scheduler: virtual-clock, hardware: {tag_fraction_bits: " + bits + "}")
                .arrive(0, "a", 3)
                .arrive(0, "b", 2)
                .expectStarts(at(0, first), at(0, second));
    }

    @Test
    void aCalendarKeepsTheOrderOfAdmissionWithinABucket() {
        // The tags are 60 and 160 for a, and 20 and 120 for b.
        halves("sorter: {type: calendar, width: 100}")
                .arrive(0, "a", 30, 50)
                .arrive(0, "b", 10, 50)
                .expectStarts(at(0, "a"), at(30, "b"), at(40, "a"), at(90, "b"));
    }

    @Test
    void spPifoLiftsLowTagsOverHighOnes() {
        // 60 and 160 push up the bound of the lower FIFO, so 20 and 120 both join the top one.
        halves("sorter: {type: sp-pifo, queues: 2}")
                .arrive(0, "a", 30, 50)
                .arrive(0, "b", 10, 50)
                .expectStarts(at(0, "b"), at(10, "b"), at(60, "a"), at(90, "a"));
    }

    @Test
    void aifoRefusesHighTagsAsItFills() {
        // The tags 20, 40 and 60 have quantiles 0, 1/2 and 2/3, and may have 1, 3/4 and 1/2. Then 2 has quantile 0.
        halves("sorter: {type: aifo, length: 4, headroom: 0}")
                .arrive(0, "a", 10, 10, 10)
                .arrive(0, "b", 1)
                .expectDrops("refused", at(0, "a"))
                .expectStarts(at(0, "a"), at(10, "a"), at(20, "b"));
    }

    /** VirtualClock with two flows whose tags advance by 2 cycles for each byte. */
    private static Diagram halves(String knobs) {
        return port("scheduler: virtual-clock, hardware: {" + knobs + "}")
                .flow("a", "reserve: 0.5 B/cycle")
                .flow("b", "reserve: 0.5 B/cycle");
    }
}
