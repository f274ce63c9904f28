package dev.tickwire.core.packet;

import java.util.Locale;

/** Why a packet was dropped. */
public enum DropReason {
    /** Its queue was at its limit. */
    QUEUE_FULL,
    /** The buffer that the queues share was full. */
    BUFFER_FULL,
    /** Its queue had reached its dynamic threshold in a shared memory. */
    OVER_THRESHOLD,
    /** It was waiting, and made room for another. */
    PUSHED_OUT,
    /** A dropper chose it before the buffer was full. */
    EARLY_DROP,
    /** The scheduler or its sorter did not take it. */
    REFUSED,
    /** It was outside a policer's profile. */
    POLICED,
    /** It was larger than a bucket that it had to pass. */
    OVERSIZE,
    /** A line card's buffer was full. */
    INGRESS_FULL,
    /** No prefix matched its destination. */
    NO_ROUTE;

    private final String label = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** Whether the packet met a port's hard limit on arrival. */
    public boolean isOverflow() {
        return this == QUEUE_FULL || this == BUFFER_FULL || this == OVER_THRESHOLD;
    }

    /** The name that results and traces use. */
    public String label() {
        return label;
    }
}
