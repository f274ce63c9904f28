package dev.tickwire.core.stats;

/**
 * What one flow, or one queue, carried. Several members can share a meter; jitter and fairness still tell them apart.
 *
 * <p>Counts and delays cover the packets born after the warm-up. Carried bytes cover the time after the warm-up,
 * whenever the packet was born, so that a standing backlog does not distort rates.
 */
public final class TrafficMeter {
    private final long warmup;
    private final DelayMeter delay;
    private final MemberMeter members;
    private long bytes;

    public TrafficMeter(int memberCount, long warmupCycles, DelayMeter.Precision precision) {
        warmup = warmupCycles;
        delay = new DelayMeter(precision);
        members = new MemberMeter(memberCount);
    }

    /** Counts a packet whose last byte has passed before the given cycle. */
    public void record(int member, int size, boolean measured, long delayCycles, long cycle) {
        members.record(member, cycle > warmup ? size : 0, measured ? delayCycles : MemberMeter.NO_DELAY);
        if (measured) {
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
        return members.memberCount();
    }

    public long carriedBytes(int member) {
        return members.carriedBytes(member);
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
        return members.meanDelayChange();
    }

    /** How many pairs of consecutive packets the jitter is the mean of. */
    public long jitterSamples() {
        return members.delayChangeCount();
    }
}
