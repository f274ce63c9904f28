package dev.tickwire.core.transport;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import java.util.List;

/** Additive increase and multiplicative decrease (RFC 5681, section 3.1). Recovery is by SACK, not by RFC 6582. */
record NewReno(boolean countsBytes) implements CongestionControl {
    private static final Param<Boolean> BYTE_COUNTING = Param.flag(
                    "byte_counting", "Grow by the data acknowledged; otherwise delayed ACKs halve the growth")
            .orElse("true");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "newreno", "One more segment each round trip; half after a loss", List.of(BYTE_COUNTING), settings -> {
                NewReno stateless = new NewReno(settings.get(BYTE_COUNTING));
                return () -> stateless;
            });

    @Override
    public double grow(double window, long acked, long now, double smoothedRtt) {
        return window + (countsBytes ? Math.min((double) acked, window) : 1) / window;
    }

    @Override
    public double reduce(double window, double flight) {
        return flight / 2;
    }
}
