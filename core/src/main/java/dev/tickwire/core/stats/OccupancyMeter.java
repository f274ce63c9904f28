package dev.tickwire.core.stats;

/** The mean over time, and the peak, of the packets and bytes waiting in a place after the warm-up. */
public final class OccupancyMeter {
    private final long warmup;

    private int packets;
    private int peakPackets;
    private long bytes;
    private long peakBytes;

    /** The areas under the two levels, from the warm-up until {@link #since}. */
    private double packetCycles;

    private double byteCycles;
    private long since;

    public OccupancyMeter(long warmupCycles) {
        warmup = warmupCycles;
        since = warmupCycles;
    }

    public void add(int size, long now) {
        holdUntil(now);
        packets++;
        bytes += size;
    }

    public void remove(int size, long now) {
        holdUntil(now);
        packets--;
        bytes -= size;
    }

    /** A level counts for the peak only if it lasts past the end of a cycle. */
    private void holdUntil(long now) {
        long cycles = now - since;
        if (cycles < 0) {
            return;
        }
        if ((packets > peakPackets || bytes > peakBytes) && cycles > 0) {
            peakPackets = Math.max(peakPackets, packets);
            peakBytes = Math.max(peakBytes, bytes);
        }
        packetCycles += (double) cycles * packets;
        byteCycles += (double) cycles * (double) bytes;
        since = now;
    }

    /** The figures for a run that has reached the given cycle. */
    public Occupancy at(long end) {
        if (end <= warmup) {
            return new Occupancy(0, 0, 0, 0);
        }
        double cycles = (double) (end - warmup);
        double rest = (double) (end - since);
        return new Occupancy(
                (packetCycles + rest * packets) / cycles,
                Math.max(peakPackets, packets),
                (byteCycles + rest * (double) bytes) / cycles,
                Math.max(peakBytes, bytes));
    }
}
