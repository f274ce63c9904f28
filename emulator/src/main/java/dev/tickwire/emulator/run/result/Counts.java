package dev.tickwire.emulator.run.result;

import java.util.Map;

/**
 * What became of the packets offered by a flow or to a queue.
 *
 * @param passed delivered, for a flow; sent, for a queue
 * @param drops by reason
 */
public record Counts(
        long offered,
        long passed,
        Map<String, Long> drops,
        long offeredBytes,
        long passedBytes,
        double offeredRate,
        double carriedRate) {

    public long dropped() {
        long sum = 0;
        for (long count : drops.values()) {
            sum += count;
        }
        return sum;
    }

    /** Neither passed nor dropped: in flight, or waiting. */
    public long remaining() {
        return offered - passed - dropped();
    }

    /** The share of the offered packets that were dropped. */
    public double loss() {
        return offered == 0 ? 0 : (double) dropped() / (double) offered;
    }
}
