package dev.tickwire.core.stats;

import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.packet.DropReason;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts dropped packets by reason. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box each count.
@Cold
public final class DropCounts {
    private static final DropReason[] REASONS = DropReason.values();

    private final long[] counts = new long[REASONS.length];

    public void record(DropReason reason) {
        counts[reason.ordinal()]++;
    }

    public void add(DropCounts other) {
        for (int i = 0; i < counts.length; i++) {
            counts[i] += other.counts[i];
        }
    }

    public long of(DropReason reason) {
        return counts[reason.ordinal()];
    }

    /** The reasons that occurred, by their labels. */
    public Map<String, Long> byLabel() {
        Map<String, Long> labelled = new LinkedHashMap<>();
        for (DropReason reason : REASONS) {
            if (counts[reason.ordinal()] > 0) {
                labelled.put(reason.label(), counts[reason.ordinal()]);
            }
        }
        return labelled;
    }
}
