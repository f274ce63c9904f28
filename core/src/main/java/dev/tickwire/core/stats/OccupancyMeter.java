package dev.tickwire.core.stats;

/**
 * The mean over time, and the peak, of the packets and bytes waiting in a place after the warm-up. The area under a
 * level is the sum of the cycles in which packets left less those in which they came, so an event costs an addition.
 */
public final class OccupancyMeter {
    /** The sums are moved to floating point this often, so that bytes times cycles fit a {@code long}. */
    private static final long EPOCH_CYCLES = 1 << 20;

    private long packets;
    private long bytes;
    private long peakPackets;
    private long peakBytes;
    private long lastEvent;
    /** The cycle from which the sums count, and that before which they may. */
    private long epoch;

    private long epochEnd;
    private long packetSum;
    private long byteSum;
    /** The areas before the epoch. */
    private double packetCycles;

    private double byteCycles;
    private final long warmup;

    public OccupancyMeter(long warmupCycles) {
        warmup = warmupCycles;
        lastEvent = warmupCycles;
        epoch = warmupCycles;
        epochEnd = warmupCycles + EPOCH_CYCLES;
    }

    public void add(int size, long now) {
        long time = reach(now);
        packets++;
        bytes += size;
        packetSum -= time;
        byteSum -= time * size;
    }

    public void remove(int size, long now) {
        long time = reach(now);
        packets--;
        bytes -= size;
        packetSum += time;
        byteSum += time * size;
    }

    /** Returns the time within the epoch. A level counts for the peak only if it lasts past the end of a cycle. */
    private long reach(long now) {
        if (now < warmup) {
            return 0;
        }
        if ((packets > peakPackets || bytes > peakBytes) && now > lastEvent) {
            peakPackets = Math.max(peakPackets, packets);
            peakBytes = Math.max(peakBytes, bytes);
        }
        lastEvent = now;
        if (now >= epochEnd) {
            beginEpoch(now);
        }
        return now - epoch;
    }

    private void beginEpoch(long now) {
        packetCycles = area(packetCycles, packetSum, packets, now);
        byteCycles = area(byteCycles, byteSum, bytes, now);
        packetSum = 0;
        byteSum = 0;
        epoch = now;
        epochEnd = now + EPOCH_CYCLES;
    }

    private double area(double before, long sum, long level, long end) {
        long within = Math.min(end - epoch, EPOCH_CYCLES);
        return before + (double) (sum + level * within) + (double) level * (double) (end - epoch - within);
    }

    /** The figures for a run that has reached the given cycle. */
    public Occupancy at(long end) {
        if (end <= warmup) {
            return new Occupancy(0, 0, 0, 0);
        }
        double cycles = (double) (end - warmup);
        return new Occupancy(
                area(packetCycles, packetSum, packets, end) / cycles,
                Math.max(peakPackets, packets),
                area(byteCycles, byteSum, bytes, end) / cycles,
                Math.max(peakBytes, bytes));
    }
}
