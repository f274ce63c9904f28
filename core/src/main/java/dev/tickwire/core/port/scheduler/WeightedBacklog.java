package dev.tickwire.core.port.scheduler;

/** Each queue's backlog b in bytes, and the sum of b·w, which is kept up as they change. */
final class WeightedBacklog {
    private final double[] weight;
    private final long[] bytes;
    private long allBytes;
    private double sum;

    WeightedBacklog(PortSpec port) {
        weight = port.relativeWeights();
        bytes = new long[weight.length];
    }

    boolean isEmpty(int queue) {
        return bytes[queue] == 0;
    }

    long bytes(int queue) {
        return bytes[queue];
    }

    /** Adds bytes to a queue, or takes them away if negative. */
    void add(int queue, long change) {
        bytes[queue] += change;
        allBytes += change;
        // Whole weights sum exactly. The rounding of others is cleared whenever one queue holds all that waits.
        sum = bytes[queue] == allBytes ? weighted(queue) : sum + (double) change * weight[queue];
    }

    /** b·w / Σ b·w, for a queue that is not empty. */
    double shareOf(int queue) {
        return weighted(queue) / Math.max(sum, weighted(queue));
    }

    private double weighted(int queue) {
        return (double) bytes[queue] * weight[queue];
    }
}
