package dev.tickwire.core.stats;

/** The mean over time, and the peak, of the packets and bytes waiting in a place after the warm-up. */
public final class OccupancyMeter {
    private long since;
    private long packets;
    private long bytes;
    private long peakPackets;
    private long peakBytes;
    private double packetCycles;
    private double byteCycles;
    private final long warmup;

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

    /** Only a level that lasts past the end of a cycle counts: a packet sent as it arrives has not waited. */
    private void holdUntil(long now) {
        // All ones if time has passed. Whether it has is too random for a branch.
        long lasted = (since - now) >> 63;
        long cycles = (now - since) & lasted;
        since += cycles;
        packetCycles += (double) cycles * (double) packets;
        byteCycles += (double) cycles * (double) bytes;
        if ((packets & lasted) > peakPackets) {
            peakPackets = packets;
        }
        if ((bytes & lasted) > peakBytes) {
            peakBytes = bytes;
        }
    }

    public long packets() {
        return packets;
    }

    /** The figures for a run that has reached the given cycle. */
    public Occupancy at(long end) {
        if (end <= warmup) {
            return new Occupancy(0, 0, 0, 0);
        }
        double open = (double) Math.max(0, end - since);
        double cycles = (double) (end - warmup);
        return new Occupancy(
                (packetCycles + open * (double) packets) / cycles,
                Math.max(peakPackets, packets),
                (byteCycles + open * (double) bytes) / cycles,
                Math.max(peakBytes, bytes));
    }
}
