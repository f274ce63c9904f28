package dev.tickwire.core.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long runs under loss, against the published response functions. */
class TcpTheoryTest {
    /** The segments delivered in a round trip when every nth is lost. */
    private static double meanWindow(String congestion, int lossInterval, int warmupSeconds) {
        AtomicLong sent = new AtomicLong();
        return new IdealPath("type: tcp, delayed_ack: 0, receive_window: 25000 B, congestion: " + congestion)
                .lasting(1000L * warmupSeconds, 1000L * (warmupSeconds + 200))
                .losingIf(packet -> packet.flow() == IdealPath.DATA && sent.incrementAndGet() % lossInterval == 0)
                .run()
                .get("goodput");
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 5000})
    void newRenoFollowsTheSquareRootLaw(int lossInterval) {
        assertThat(meanWindow("newreno", lossInterval, 100))
                .isCloseTo(Math.sqrt(1.5 * lossInterval), withinPercentage(5));
    }

    /** RFC 9438, table 1: Reno's window where that is larger, and else 1.054 (RTT / p)^0.75. The plateau is flat, so it settles slowly. */
    @ParameterizedTest
    @CsvSource({"1000, 38", "10000, 187"})
    void cubicFollowsItsResponseFunction(int lossInterval, double window) {
        assertThat(meanWindow("{type: cubic, fast_convergence: false}", lossInterval, 1000))
                .isCloseTo(window, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"newreno", "cubic"})
    void everyByteArrivesOnceThoughPacketsAreLostBothWays(String congestion) {
        Random random = new Random(1);
        Map<String, Double> figures = new IdealPath(
                        "type: http, transfers: 100, retries: 100, congestion: " + congestion)
                .lasting(0, 1_000_000_000)
                .losingIf(packet -> random.nextInt(100) < 15)
                .run();
        assertThat(figures).containsEntry("transfers", 100.0).containsEntry("goodput_bytes", 100 * (3000 + 5 * 4500.0));
        assertThat(figures.get("timeouts")).isPositive();
    }
}
