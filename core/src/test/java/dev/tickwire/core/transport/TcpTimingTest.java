package dev.tickwire.core.transport;

import static org.assertj.core.api.Assertions.assertThat;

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
}
