package dev.tickwire.core.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The equations of RFC 9438, section 4, with C = 0.4 and β = 0.7. A cycle is a millisecond. */
class CubicTest {
    private static final double ALPHA = 0.9 / 1.7;
    private static final Offset<Double> CLOSE = within(0.01);

    /** Figure 1, for a window that was reduced to {@code start} with that W_max. */
    private static double curve(double seconds, double start, double plateau) {
        return 0.4 * Math.pow(seconds - Math.cbrt((plateau - start) / 0.4), 3) + plateau;
    }

    /** After a loss at 100 segments, and the first acknowledgement of the epoch in cycle 500. */
    private static Cubic afterALoss(boolean fastConvergence) {
        Cubic cubic = new Cubic(1000, fastConvergence);
        assertThat(cubic.reduce(100, 100)).isCloseTo(70, CLOSE);
        assertThat(cubic.grow(70, 35, 500, 100))
                .as("as Reno would, for half a window")
                .isCloseTo(70 + ALPHA / 2, CLOSE);
        return cubic;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 4.2, 6.5})
    void aWindowOfAcknowledgementsReachesTheCurveARoundTripAhead(double seconds) {
        long now = 500 + (long) (1000 * seconds);
        double target = curve(seconds + 0.1, 70, 100);
        assertThat(afterALoss(true).grow(80, 80, now, 100)).isCloseTo(target, CLOSE);
        assertThat(afterALoss(true).grow(80, 20, now, 100)).isCloseTo(80 + (target - 80) / 4, CLOSE);
    }

    @Test
    void itGrowsByAtMostHalfInARoundTrip() {
        assertThat(afterALoss(true).grow(80, 80, 60_000, 100)).isEqualTo(120);
    }

    @ParameterizedTest
    @CsvSource({"true, 80, 68", "false, 80, 80", "true, 100, 100", "true, 110, 110"})
    void fastConvergenceAimsLowerAfterALossBelowThePeak(boolean fastConvergence, double window, double plateau) {
        Cubic cubic = afterALoss(fastConvergence);
        double start = cubic.reduce(window, window);
        cubic.grow(start, 1, 9000, 0);
        assertThat(cubic.grow(start, 1000, 12_000, 0)).isCloseTo(curve(3, start, plateau), CLOSE);
    }

    @Test
    void itsRenoEstimateGrowsByOneOnceThePriorWindowIsRegained() {
        Cubic cubic = new Cubic(1000, true);
        cubic.reduce(3, 3);
        double window = 2;
        for (int round = 0; round < 3; round++) {
            window = cubic.grow(window, 10, 0, 0);
        }
        assertThat(window).isCloseTo(2 + 2 * ALPHA + 1, CLOSE);
    }

    @Test
    void aPauseStopsItsClockAndATimeoutForgetsThePeak() {
        Cubic cubic = afterALoss(true);
        cubic.pause(30_000);
        assertThat(cubic.grow(80, 80, 32_500, 0)).isCloseTo(curve(2, 70, 100), CLOSE);

        cubic.forget();
        cubic.grow(20, 1, 40_000, 0);
        assertThat(cubic.grow(20, 20, 42_000, 0)).isCloseTo(curve(2, 20, 20), CLOSE);
    }

    /** Section 5.8. After a loss at 100 segments, the application leaves the window unused for a minute. */
    @ParameterizedTest
    @CsvSource({"true, 70", "false, 71"})
    void aTimeInWhichTheApplicationSendsLittleDoesNotCount(boolean validates, int window) {
        CongestionWindow congestion = new CongestionWindow(new TcpOptions(
                () -> new Cubic(1000, true),
                100,
                40,
                100,
                1000,
                0,
                false,
                validates,
                0,
                new TcpOptions.Timeouts(1, 1, 1, 1, TcpOptions.Floor.VARIANCE)));
        congestion.reduce(100);
        congestion.sent(70, 0, 70);
        congestion.grow(1, 1000, 0);
        congestion.sent(1, 70, 71);
        congestion.grow(1, 61_000, 0);
        congestion.sent(70, 71, 141);
        congestion.grow(1, 61_001, 0);
        congestion.grow(1, 61_002, 0);
        // Far along the curve, each of the last three acknowledgements would add half a segment.
        assertThat(IntStream.range(0, 200).filter(congestion::hasRoom)).hasSize(window);
    }
}
