package dev.tickwire.core.transport;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import java.util.List;

/** CUBIC (RFC 9438, section 4). Slow start is Reno's, without HyStart++, and a spurious loss is not undone. */
final class Cubic implements CongestionControl {
    private static final Param<Boolean> FAST_CONVERGENCE = Param.flag(
                    "fast_convergence", "Aim lower when a loss comes before the last peak is regained")
            .orElse("true");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "cubic", "A cubic function of the time since the last loss", List.of(FAST_CONVERGENCE), settings -> {
                double cyclesPerSecond = settings.clockHz().doubleValue();
                boolean fastConvergence = settings.get(FAST_CONVERGENCE);
                return () -> new Cubic(cyclesPerSecond, fastConvergence);
            });

    private static final double C = 0.4;
    private static final double BETA = 0.7;
    private static final double ALPHA = 3 * (1 - BETA) / (1 + BETA);

    private final double cyclesPerSecond;
    private final boolean fastConvergence;
    private long epochStart = NEVER;

    /** The RFC's W_max, cwnd_prior, W_est and K. */
    private double plateau;

    private double priorWindow;
    private double renoWindow;
    private double secondsToPlateau;

    Cubic(double cyclesPerSecond, boolean fastConvergence) {
        this.cyclesPerSecond = cyclesPerSecond;
        this.fastConvergence = fastConvergence;
    }

    @Override
    public double grow(double window, long acked, long now, double smoothedRtt) {
        if (epochStart == NEVER) {
            epochStart = now;
            plateau = Math.max(plateau, window);
            secondsToPlateau = StrictMath.cbrt((plateau - window) / C);
            renoWindow = window;
        }
        double share = Math.min(1, (double) acked / window);
        double elapsed = (double) (now - epochStart);
        renoWindow += (renoWindow < priorWindow ? ALPHA : 1) * share;
        if (curve(elapsed) < renoWindow) {
            return Math.max(window, renoWindow);
        }
        double target = Math.max(window, Math.min(1.5 * window, curve(elapsed + smoothedRtt)));
        return window + (target - window) * share;
    }

    @Override
    public double reduce(double window, double flight) {
        plateau = fastConvergence && window < plateau ? window * (1 + BETA) / 2 : window;
        priorWindow = window;
        epochStart = NEVER;
        return flight * BETA;
    }

    @Override
    public void pause(long cycles) {
        if (epochStart != NEVER) {
            epochStart += cycles;
        }
    }

    @Override
    public void forget() {
        plateau = 0;
        epochStart = NEVER;
    }

    private double curve(double elapsedCycles) {
        double seconds = elapsedCycles / cyclesPerSecond - secondsToPlateau;
        return C * seconds * seconds * seconds + plateau;
    }
}
