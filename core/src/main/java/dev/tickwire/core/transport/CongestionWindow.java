package dev.tickwire.core.transport;

/** The congestion window and slow start (RFC 5681), in segments. It never grows beyond the receive window. */
final class CongestionWindow {
    private static final double LEAST_THRESHOLD = 2;

    private final TcpOptions options;
    private final CongestionControl control;
    private final WindowUse use = new WindowUse();

    /** The cycle of the last acknowledgement that could have grown it, or of the end of the last idle time. */
    private long lastActive;

    private double window;
    private double threshold;

    CongestionWindow(TcpOptions options) {
        this.options = options;
        control = options.congestionControl().get();
        reset();
    }

    void reset() {
        window = Math.min(options.initialWindow(), options.windowSegments());
        threshold = Double.POSITIVE_INFINITY;
        control.forget();
    }

    boolean hasRoom(int pipe) {
        return window - pipe >= 1;
    }

    /** The sender has sent what it could. */
    void sent(int pipe, long oldest, long next) {
        use.sent(!hasRoom(pipe), oldest, next);
    }

    /** The time since the last acknowledgement was the application's, and does not count toward growth. */
    void wasUnused(long now) {
        if (options.validatesWindow()) {
            control.pause(now - lastActive);
        }
        lastActive = now;
    }

    void grow(long acked, long now, double smoothedRtt) {
        if (options.validatesWindow() && !use.allowsGrowth(window, window < threshold)) {
            wasUnused(now);
            return;
        }
        lastActive = now;
        double grown = window < threshold ? window + 1 : control.grow(window, acked, now, smoothedRtt);
        window = Math.min(grown, options.windowSegments());
    }

    /** Segments that SACKs let out beyond the window do not count as in flight. */
    void reduce(long outstanding) {
        threshold = Math.max(LEAST_THRESHOLD, control.reduce(window, Math.min(window, (double) outstanding)));
        window = Math.min(window, threshold);
    }

    /** Starts again from one segment. */
    void collapse() {
        window = 1;
        control.forget();
    }
}
