package dev.tickwire.core.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.source.Traffic;
import dev.tickwire.core.testing.Testbed;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Timings worked out step by step, with a round trip of 100 cycles. */
class TcpTimingTest {
    private static IdealPath tcp(String keys) {
        return new IdealPath("type: tcp, delayed_ack: 0, " + keys);
    }

    @Test
    void slowStartDoublesEachRoundTrip() {
        IdealPath path = tcp("initial_window: 2, file_size: 1350 B");
        assertThat(path.run())
                .containsEntry("completion_time_mean", 250.0)
                .containsEntry("goodput_bytes", 1350.0)
                .containsEntry("rtt_mean", 100.0);
        assertThat(path.sent()).isEqualTo("{0=[0, 1], 100=[2, 3, 4, 5], 200=[6, 7, 8, 9, 10, 11, 12, 13]}");
    }

    @Test
    void loneSegmentWaitsForTheAckTimerButNotTheLastOne() {
        IdealPath path = new IdealPath("type: tcp, initial_window: 1, file_size: 600 B");
        path.run();
        assertThat(path.sent()).isEqualTo("{0=[0], 140=[1, 2], 240=[3, 4, 5]}");
        assertThat(path.acks()).containsExactly("1", "3", "5", "6");
    }

    @Test
    void receiveWindowLimitsEachRoundTrip() {
        IdealPath path = tcp("receive_window: 350 B, file_size: 800 B");
        path.run();
        assertThat(path.sent()).isEqualTo("{0=[0, 1, 2], 100=[3, 4, 5], 200=[6, 7]}");
    }

    @Test
    void threeSacksHalveTheWindow() {
        // The first two SACKs each let a segment out. The third leaves a pipe of 9 against a window of 5, so only the
        // last two of the nine release more. From cycle 200 each ACK adds 1/window, which passes 6 in cycle 300.
        IdealPath path = tcp("file_size: 2500 B").losing(0);
        assertThat(path.run())
                .containsEntry("retransmissions", 1.0)
                .containsEntry("fast_recoveries", 1.0)
                .containsEntry("timeouts", 0.0);
        assertThat(path.sent())
                .endsWith("9], 100=[10, 11, 0, 12, 13], 200=[14, 15, 16, 17, 18], 300=[19, 20, 21, 22, 23, 24]}");
    }

    @Test
    void severalHolesAreReportedNewestFirstAndMendedInOneRoundTrip() {
        IdealPath path = tcp("file_size: 1000 B").losing(0, 2, 4, 6);
        assertThat(path.run()).containsEntry("completion_time_mean", 150.0).containsEntry("fast_recoveries", 1.0);
        assertThat(path.acks()).startsWith("0 1-2", "0 3-4 1-2", "0 5-6 3-4 1-2", "0 7-8 5-6 3-4", "0 7-9 5-6 3-4");
        assertThat(path.sent()).endsWith("9], 100=[0, 2, 4, 6]}");
    }

    @Test
    void lostTailIsRescuedWithoutTimeout() {
        IdealPath path = tcp("file_size: 1000 B").losing(0, 9);
        assertThat(path.run()).containsEntry("timeouts", 0.0);
        assertThat(path.sent()).endsWith("9], 100=[0], 200=[9]}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 ms; 400=[1], 1000=[1]}",
                "199 ms; 400=[1], 1000=[1]}",
                "500 ms; 700=[1], 1900=[1]}",
                "500 ms, rto_floor: timeout; 600=[1], 1600=[1]}"
            })
    void timeoutIsTheRoundTripPlusFourVariationsAndDoubles(String minimum, String retransmissions) {
        IdealPath path =
                tcp("initial_window: 1, file_size: 200 B, min_rto: " + minimum).losing(1, 1);
        assertThat(path.run()).containsEntry("timeouts", 2.0).containsEntry("rtt_mean", 100.0);
        assertThat(path.sent()).isEqualTo("{0=[0], 100=[1], " + retransmissions);
    }

    @Test
    void timeoutStartsSlowlyUpToHalfTheFlight() {
        // The threshold is 2, so the window goes 1, 2, then 2.5 and 2.9 for the two ACKs of cycle 1200.
        IdealPath path = tcp("initial_window: 4, file_size: 800 B").losing(0, 1, 2, 3);
        path.run();
        assertThat(path.sent()).isEqualTo("{0=[0, 1, 2, 3], 1000=[0], 1100=[1, 2], 1200=[3, 4], 1300=[5, 6, 7]}");
    }

    @Test
    void givesUpAfterItsRetries() {
        IdealPath path = tcp("initial_window: 1, retries: 4, max_rto: 5 s").losingIf(packet -> true);
        assertThat(path.run()).containsEntry("gave_up", 1.0);
        assertThat(path.sent()).isEqualTo("{0=[0], 1000=[0], 3000=[0], 7000=[0], 12000=[0]}");
    }

    @Test
    void congestionMarksHalveTheWindowOnceWithNoRetransmission() {
        IdealPath path = tcp("ecn: true, file_size: 2000 B").markingIf(packet -> {
            boolean ecnCapable = (packet.trafficClass() & 3) != 0;
            assertThat(ecnCapable).isEqualTo(packet.flow() == IdealPath.DATA);
            return ecnCapable && packet.cycle() == 0;
        });
        assertThat(path.run()).containsEntry("ecn_reductions", 1.0).containsEntry("retransmissions", 0.0);
        assertThat(path.sent()).endsWith("9], 100=[10, 11, 12, 13, 14], 200=[15, 16, 17, 18, 19]}");
    }

    @Test
    void eachTransferStartsAfreshAfterTheLastAckAndThePause() {
        IdealPath path = tcp("initial_window: 1, file_size: 300 B, transfers: 2, think: 30, think_distribution: fixed");
        assertThat(path.run()).containsEntry("transfers", 2.0).containsEntry("completion_time_max", 150.0);
        assertThat(path.sent()).isEqualTo("{0=[0], 100=[1, 2], 230=[3], 330=[4, 5]}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"packets: 3", "stop: 1, initial_window: 3"})
    void whatWasSentBeforeTheEndIsStillDelivered(String end) {
        IdealPath path = tcp(end).losing(2);
        assertThat(path.run()).containsEntry("goodput_bytes", 300.0);
        assertThat(path.sent()).isEqualTo("{0=[0, 1, 2], 400=[2]}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "type: tcp, file_size: 100 B, handshake: true; completion_time_mean; 150",
                "type: ftp, file_size: 1000 B; download_time_mean; 200",
                "type: http, page_size: 300 B, object_size: 200 B; page_time_mean; 700",
                "type: http, page_size: 300 B, object_size: 200 B, request_size: 50 B, pipelining: true; page_time_mean; 300",
                "type: http, page_size: 300 B, objects: 0, pipelining: true; page_time_mean; 200"
            })
    void handshakeAndEachRequestTakeOneRoundTrip(String source, String figure, double cycles) {
        assertThat(new IdealPath(source + ", transfers: 3").run())
                .containsEntry(figure, cycles)
                .containsEntry("transfers", 3.0);
    }

    @Test
    void lostSynIsSentAgain() {
        assertThat(new IdealPath("type: ftp, file_size: 100 B, transfers: 1")
                        .losingIf(packet -> packet.cycle() == 0)
                        .run())
                .containsEntry("download_time_mean", 1200.0);
    }

    @Test
    void aSegmentThatWasSentAgainIsNotTimed() {
        // Karn's rule. Segment 0 goes in cycles 0 and 100, and is acknowledged in 200.
        assertThat(tcp("file_size: 2500 B").losing(0).run()).containsEntry("rtt_mean", 100.0);

        // Nor does its acknowledgement undo the doubling of the timeout.
        IdealPath path = tcp("initial_window: 1, file_size: 200 B").losing(0, 1);
        path.run();
        assertThat(path.sent()).isEqualTo("{0=[0], 1000=[0], 1100=[1], 3100=[1]}");
    }

    @ParameterizedTest
    @CsvSource({"variance, false", "timeout, true"})
    void aDelayedAckOnASteadyPathIsNotTakenForALoss(String floor, boolean spurious) {
        // After many round trips of exactly 100, the first segment of a pair waits 40 for its acknowledgement.
        IdealPath path = new IdealPath(
                "type: http, transfers: 1, receive_window: 100 B, min_rto: 50 ms, page_size: 100 B, objects: 100, rto_floor: "
                        + floor + ", object_size: {type: table, sizes: [100 B, 200 B], weights: [19, 1]}");
        assertThat(path.run().get("timeouts") > 0).isEqualTo(spurious);
    }

    @ParameterizedTest
    @CsvSource({"true, 4", "false, 24"})
    void aWindowThatIsNotFilledDoesNotGrow(boolean validates, int window) {
        // The application sends one segment in each of 20 round trips, which is under half of the initial window.
        CongestionWindow congestion = new CongestionWindow(new TcpOptions(
                () -> new NewReno(true),
                100,
                40,
                4,
                1000,
                0,
                false,
                validates,
                0,
                new TcpOptions.Timeouts(1, 1, 1, 1, TcpOptions.Floor.VARIANCE)));
        for (int segment = 0; segment < 20; segment++) {
            congestion.sent(1, segment, segment + 1);
            congestion.grow(1, 100L * segment, 100);
        }
        assertThat(IntStream.range(0, 100).filter(congestion::hasRoom)).hasSize(window);
    }

    @ParameterizedTest
    @CsvSource({
        "false, 3, 5.9, true, true",
        "false, 3, 6, true, false",
        "false, 3, 5, false, false",
        "true, 3, 50, false, true"
    })
    void slowStartMayReachTwiceWhatWasUsed(boolean full, long used, double window, boolean inSlowStart, boolean grows) {
        WindowUse use = new WindowUse();
        use.sent(full, 10, 10 + used);
        // Less is outstanding later in the same round trip, which changes nothing; the next round trip does.
        use.sent(false, 12, 14);
        assertThat(use.allowsGrowth(window, inSlowStart)).isEqualTo(grows);
        use.sent(false, 13, 14);
        assertThat(use.allowsGrowth(window, inSlowStart)).isFalse();
    }

    @Test
    void unfinishedTransfersAreCountedWithTheirAges() {
        assertThat(tcp("file_size: 1 MB, start: 70").lasting(100, 500).run())
                .containsEntry("transfers", 0.0)
                .containsEntry("transfers_unfinished", 1.0)
                .containsEntry("unfinished_time_min", 430.0)
                .containsEntry("unfinished_time_max", 430.0);
        assertThat(tcp("file_size: 100 B").lasting(0, 70).run())
                .as("though its last ACK is under way")
                .containsEntry("transfers_unfinished", 0.0)
                .doesNotContainKey("unfinished_time_max");
    }

    @Test
    void jitterPutsOffTheAnswerToAnAck() {
        IdealPath path = tcp("initial_window: 1, receive_window: 100 B, file_size: 20 kB, jitter: 10");
        // Each of 199 round trips is longer by 1 to 10 cycles.
        assertThat(path.run().get("completion_time_mean")).isCloseTo(50 + 199 * 105.5, within(120.0));
    }

    @ParameterizedTest
    @CsvSource({"true, 10.2", "false, 10.1"})
    void anAckOfTwoSegmentsCountsTwiceOnlyByBytes(boolean countsBytes, double window) {
        assertThat(new NewReno(countsBytes).grow(10, 2, 0, 0)).isEqualTo(window);
    }

    /** A SACK option has two bytes of its own, two of padding, and eight for each of up to three blocks (RFC 2018). */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: tcp | false",
                "type: tcp, file_size: 1 MB | true",
                "type: tcp, file_size: 1 MB, think: 0 | false"
            })
    void trafficTellsItsLargestPacketsAndWhetherItEnds(String source, boolean ends) {
        Traffic traffic = new Testbed().flow("f").source(source).traffic(0);
        assertThat(traffic.parts()).extracting(Traffic.Part::largestPacket).containsExactly(1500, 40 + 4 + 3 * 8);
        assertThat(traffic.ends()).isEqualTo(ends);
    }
}
