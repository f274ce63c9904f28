package dev.tickwire.core.transport;

/**
 * Whether the application fills the congestion window, judged over each round trip as Linux does. A window that is not
 * filled has not been tested, and must not grow (RFC 7661; RFC 9438, section 5.8).
 */
final class WindowUse {
    /** The verdict stands until the segments below this are acknowledged. */
    private long roundEnd;

    private boolean filled;
    private long mostOutstanding;

    /** The sender has sent what it could. */
    void sent(boolean windowIsFull, long oldest, long next) {
        if (oldest >= roundEnd || windowIsFull || (!filled && next - oldest > mostOutstanding)) {
            filled = windowIsFull;
            mostOutstanding = next - oldest;
            roundEnd = next;
        }
    }

    /** Slow start may go on to twice what has been used, since that is what it would have reached. */
    boolean allowsGrowth(double window, boolean inSlowStart) {
        return filled || (inSlowStart && window < 2.0 * (double) mostOutstanding);
    }
}
