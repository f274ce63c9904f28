package dev.tickwire.core.port;

import static dev.tickwire.core.testing.PortDiagram.at;
import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.testing.PortDiagram;
import dev.tickwire.core.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The timing of a port whose steps take time. */
class PipelineTest {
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
        port("rate: 10 B/cycle, hardware: {admission_latency: 5}")
                .arrive(5, "a", 10)
                .arrive(6, "a", 10)
                .expectStarts(at(10, "a"), at(11, "a"));
    }

    @Test
    void aPacketAsksForRoomOnlyOnceItIsEnqueued() {
        // When the third arrives, in 11, the second fills the buffer. It starts in 15, and the third is admitted in 16.
        port("buffer: 1 packet, hardware: {admission_latency: 5}")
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

    private static PortDiagram urgentArrivalIn(long cycle) {
        return port("scheduler: virtual-clock, hardware: {decision_latency: 3}")
                .queue("bulk", "reserve: 0.1 B/cycle")
                .queue("urgent", "reserve: 0.9 B/cycle")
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
        Run run = port("rate: 1000 B/cycle, buffer: 8 packets, hardware: {decision_interval: " + interval + "}")
                .source("a", "type: constant, rate: 128 B/cycle, size: 64 B")
                .warmup(1)
                .duration(7001)
                .measure();
        assertThat(run.carriedRate()).isCloseTo(64.0 / interval, within(1e-9));
    }
}
