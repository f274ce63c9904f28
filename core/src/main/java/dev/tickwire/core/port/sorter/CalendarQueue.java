package dev.tickwire.core.port.sorter;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/**
 * A calendar queue as switches build it: a ring of FIFOs, each for an equal span of ranks, served from the earliest.
 *
 * <p>Unlike Brown's (1988) it neither sorts within a bucket nor keeps later years. The occupied buckets must fit in one
 * turn of the ring, so a rank too early or too late for that joins the nearest bucket that does fit.
 */
final class CalendarQueue implements Sorter {
    private static final Param<Long> BUCKETS =
            Param.integer("buckets", "How many buckets").between(1, 1 << 20).orElse("64");
    private static final Param<Fraction> WIDTH = Param.exactTime("width", "The span of tags that share a bucket")
            .between(0, 1L << 40)
            .positive();
    static final Algorithm<SorterDesign.Factory> TYPE = new Algorithm<>(
            "calendar",
            "A ring of FIFO buckets, each for an equal span of tags",
            List.of(BUCKETS, WIDTH),
            settings -> new Design(settings.get(BUCKETS).intValue(), settings.get(WIDTH)));

    private static final Fraction MAX_WIDTH_UNITS = Fraction.of(1L << 61);

    private record Design(int buckets, Fraction widthCycles) implements SorterDesign {
        @Override
        public Sorter create(Needs needs) {
            Fraction width = widthCycles.times(needs.unitsPerCycle()).min(MAX_WIDTH_UNITS);
            return new CalendarQueue(buckets, width.ceil());
        }

        @Override
        public long stateBits(long entries, int tagBits, int pointerBits) {
            return buckets * (2L * pointerBits + 1) + 2L * tagBits;
        }
    }

    private final int buckets;
    private final long width;
    private final FifoBank ring;

    /** The earliest occupied bucket, and the least rank that belongs in it. */
    private int first;

    private long firstRank;

    /** How many buckets after the earliest the latest occupied one lies. */
    private int reach;

    private CalendarQueue(int buckets, long width) {
        this.buckets = buckets;
        this.width = width;
        ring = new FifoBank(buckets);
    }

    @Override
    public boolean isEmpty() {
        return ring.isEmpty();
    }

    @Override
    public void add(Packet packet) {
        if (ring.isEmpty()) {
            firstRank = packet.rank - Math.floorMod(packet.rank, width);
        }
        long wanted = Math.floorDiv(packet.rank - firstRank, width);
        int ahead = (int) Math.max(reach - (buckets - 1), Math.min(wanted, buckets - 1));
        ring.add(Math.floorMod(first + ahead, buckets), packet);
        if (ahead < 0) {
            turn(ahead);
        } else {
            reach = Math.max(reach, ahead);
        }
    }

    @Override
    public Packet remove() {
        Packet packet = ring.remove(first);
        if (!ring.isEmpty()) {
            turn(Math.floorMod(ring.firstOccupiedFrom(first) - first, buckets));
        }
        return packet;
    }

    private void turn(int steps) {
        first = Math.floorMod(first + steps, buckets);
        firstRank += steps * width;
        reach -= steps;
    }
}
