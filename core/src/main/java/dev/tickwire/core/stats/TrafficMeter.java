package dev.tickwire.core.stats;

/**
 * What one flow, or one queue, carried. Several members can share a meter; jitter and fairness still tell them apart.
 *
 * <p>Counts and delays cover the packets born after the warm-up. Carried bytes cover the time after the warm-up,
 * whenever the packet was born, so that a standing backlog does not distort rates.
 */
public final class TrafficMeter {
    private static final int LAST_DELAY = 0;
    private static final int CARRIED = 1;
    private static final long NONE = -1;

    private final long warmup;
    private final DelayMeter delay;

    /** Two values for each member, side by side. */
    private final long[] members;

    private double delayChanges;
    private long membersSeen;
    private long bytes;

    public TrafficMeter(int memberCount, long warmupCycles, DelayMeter.Precision precision) {
        warmup = warmupCycles;
        delay = new DelayMeter(precision);
        members = new long[2 * memberCount];
        for (int member = 0; member < memberCount; member++) {
            members[2 * member + LAST_DELAY] = NONE;
        }
    }

    /** Counts a packet whose last byte has passed before the given cycle. */
    public void record(int member, int size, boolean measured, long delayCycles, long cycle) {
        if (cycle > warmup) {
            members[2 * member + CARRIED] += size;
        }
        if (measured) {
            long last = members[2 * member + LAST_DELAY];
            members[2 * member + LAST_DELAY] = delayCycles;
            if (last == NONE) {
                membersSeen++;
            } else {
                delayChanges += (double) Math.abs(delayCycles - last);
            }
            bytes += size;
            delay.record(delayCycles);
        }
    }

    public DelayMeter delay() {
        return delay;
    }

    public long packets() {
        return delay.count();
    }

    public long bytes() {
        return bytes;
    }

    public int memberCount() {
        return members.length / 2;
    }

    public long carriedBytes(int member) {
        return members[2 * member + CARRIED];
    }

    public long carriedBytes() {
        long sum = 0;
        for (int member = 0; member < memberCount(); member++) {
            sum += carriedBytes(member);
        }
        return sum;
    }

    /** The mean absolute difference between the delays of a member's consecutive packets, in cycles. */
    public double jitter() {
        return jitterSamples() == 0 ? 0 : delayChanges / (double) jitterSamples();
    }

    /** How many pairs of consecutive packets the jitter is the mean of. */
    public long jitterSamples() {
        return packets() - membersSeen;
    }
}
