package dev.tickwire.core.transport;

import static dev.tickwire.core.math.Cycles.NEVER;

/**
 * The round-trip estimate and the timer of RFC 6298. As in Linux, the least timeout takes the place of the clock's
 * granularity G, so a steady round trip longer than it still leaves room for a delayed ACK.
 */
final class RetransmissionTimer {
    private static final double ALPHA = 1.0 / 8;
    private static final double BETA = 1.0 / 4;
    private static final int K = 4;

    private final TcpOptions.Timeouts limits;
    private double smoothedRtt;
    private double rttVariation;
    private long timeoutCycles;
    private long deadline = NEVER;

    RetransmissionTimer(TcpOptions.Timeouts limits) {
        this.limits = limits;
        reset();
    }

    /** Forgets the estimate, as a new connection must. */
    void reset() {
        smoothedRtt = 0;
        setTimeout(limits.initial());
    }

    /** In cycles; 0 before the first sample. */
    double smoothedRtt() {
        return smoothedRtt;
    }

    long deadline() {
        return deadline;
    }

    void sample(long rttCycles) {
        double rtt = (double) rttCycles;
        if (smoothedRtt == 0) {
            rttVariation = rtt / 2;
            smoothedRtt = rtt;
        } else {
            rttVariation += BETA * (Math.abs(smoothedRtt - rtt) - rttVariation);
            smoothedRtt += ALPHA * (rtt - smoothedRtt);
        }
        double granularity = limits.floor() == TcpOptions.Floor.VARIANCE ? (double) limits.min() : 1;
        setTimeout((long) Math.ceil(smoothedRtt + Math.max(granularity, K * rttVariation)));
    }

    void backOff() {
        setTimeout(2 * timeoutCycles);
    }

    void restart(long now) {
        deadline = now + timeoutCycles;
    }

    void startIfStopped(long now) {
        if (deadline == NEVER) {
            restart(now);
        }
    }

    void stop() {
        deadline = NEVER;
    }

    private void setTimeout(long cycles) {
        timeoutCycles = Math.max(limits.min(), Math.min(limits.max(), cycles));
    }
}
