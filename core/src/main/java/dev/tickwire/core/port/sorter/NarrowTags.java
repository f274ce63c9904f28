package dev.tickwire.core.port.sorter;

import dev.tickwire.core.packet.Packet;
import java.util.function.LongUnaryOperator;
import org.agrona.collections.Object2LongHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Shows a sorter only the bits of each tag that hardware would keep. As in serial number arithmetic, those bits are read
 * as the nearest value to a reference: the tag last sent or, in an empty sorter, the tag itself. So a tag may wrap round
 * without harm, but one that lies half the range or more from the reference comes out on the wrong side of it.
 */
final class NarrowTags extends ForwardingSorter {
    private final TagFormat format;
    private final long unitsPerCycle;
    private final long halfRange;
    private final LongUnaryOperator rounding;
    private final Object2LongHashMap<Packet> trueRanks = new Object2LongHashMap<>(Long.MIN_VALUE);

    /** The reference as the sorter read it, and as it would be if it could not wrap round. */
    private long reference;

    private long unwrappedReference;
    private long greatestDistance;

    NarrowTags(Sorter inner, TagFormat format, long unitsPerCycle) {
        super(inner);
        this.format = format;
        this.unitsPerCycle = unitsPerCycle;
        halfRange = format.halfRange(unitsPerCycle);
        rounding = format.fractionBits().isPresent()
                ? new TagRounding(format.fractionBits().getAsInt(), unitsPerCycle)
                : LongUnaryOperator.identity();
    }

    @Override
    public boolean admits(long rank) {
        return inner.admits(read(rounding.applyAsLong(rank)));
    }

    @Override
    public void add(Packet packet) {
        long rounded = rounding.applyAsLong(packet.rank);
        if (inner.isEmpty()) {
            reference = rounded;
            unwrappedReference = rounded;
        }
        long distance = rounded - unwrappedReference;
        // Two's complement reaches one further below zero than above.
        greatestDistance = Math.max(greatestDistance, distance < 0 ? ~distance : distance);
        if (packet.rank != trueRanks.missingValue()) {
            trueRanks.put(packet, packet.rank);
        }
        packet.rank = read(rounded);
        inner.add(packet);
    }

    @Override
    public Packet remove() {
        Packet packet = inner.remove();
        reference = packet.rank;
        packet.rank = trueRanks.removeKey(packet);
        unwrappedReference = rounding.applyAsLong(packet.rank);
        return packet;
    }

    @Override
    public @Nullable Packet evict(int queue) {
        Packet packet = inner.evict(queue);
        if (packet != null) {
            packet.rank = trueRanks.removeKey(packet);
        }
        return packet;
    }

    /** The least width at which no tag so far would have been misread. */
    int bitsNeeded() {
        return format.bitsToSpan(greatestDistance / unitsPerCycle);
    }

    boolean hasMisread() {
        return halfRange != 0 && greatestDistance >= halfRange;
    }

    private long read(long rounded) {
        if (halfRange == 0 || inner.isEmpty()) {
            return rounded;
        }
        return reference + Math.floorMod(rounded - reference + halfRange, 2 * halfRange) - halfRange;
    }
}
