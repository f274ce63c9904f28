package dev.tickwire.emulator.observe.series;

/**
 * What happened to a flow, port or queue from cycle {@code start} until before {@code end}.
 *
 * @param passed delivered, for a flow; started on the wire, for a port or queue
 * @param meanDelay of the packets that passed: end to end for a flow, else the wait; NaN if none did
 * @param meanOccupancy the packets in flight, for a flow; else those waiting
 */
public record Window(
        long start,
        long end,
        long offered,
        long offeredBytes,
        long passed,
        long passedBytes,
        long dropped,
        double meanDelay,
        double maxDelay,
        double meanOccupancy,
        long maxOccupancy) {

    /** Bytes per cycle. */
    public double offeredRate() {
        return (double) offeredBytes / (double) (end - start);
    }

    /** Bytes per cycle. */
    public double carriedRate() {
        return (double) passedBytes / (double) (end - start);
    }
}
