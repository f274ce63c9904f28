package dev.tickwire.core.stats;

/** Counts the packets offered by a flow or to a queue, after the warm-up. */
public final class OfferMeter {
    private long packets;
    private long bytes;

    public void record(int size, boolean measured) {
        if (measured) {
            packets++;
            bytes += size;
        }
    }

    public long packets() {
        return packets;
    }

    public long bytes() {
        return bytes;
    }
}
