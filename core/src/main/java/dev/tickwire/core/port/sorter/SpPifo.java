package dev.tickwire.core.port.sorter;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.packet.Packet;
import java.util.Arrays;
import java.util.List;

/**
 * SP-PIFO (Gran Alcoz, Dietmüller and Vanbever 2020): FIFOs served in strict priority, each with a bound that starts
 * at 0. A packet joins the lowest FIFO whose bound its rank reaches, and pushes that bound up to its rank. One that
 * reaches none joins the top FIFO, and pushes every bound down by the amount that it fell short. One whose FIFO is
 * full is refused, and moves no bound, as in the authors' simulator.
 */
final class SpPifo implements Sorter {
    static final Param<Long> QUEUES = Param.integer("queues", "How many strict-priority FIFOs")
            .between(1, 4096)
            .orElse("8");
    static final Param<Long> CAPACITY = Param.integer("capacity", "The packets that each FIFO holds")
            .between(1, 1 << 24)
            .optional("only the port's buffer limits them");

    static final Algorithm<SorterDesign.Factory> TYPE = new Algorithm<>(
            "sp-pifo",
            "Strict-priority FIFOs with bounds that adapt to the tags",
            List.of(QUEUES, CAPACITY),
            settings -> new Design(
                    settings.get(QUEUES).intValue(), settings.find(CAPACITY).orElse(Long.MAX_VALUE)));

    private record Design(int fifos, long capacity) implements SorterDesign {
        @Override
        public Sorter create(Needs needs) {
            return new SpPifo(fifos, capacity);
        }

        @Override
        public boolean refusesPackets() {
            return capacity != Long.MAX_VALUE;
        }

        @Override
        public long stateBits(long entries, int tagBits, int pointerBits) {
            return fifos * (2L * pointerBits + tagBits);
        }
    }

    /** FIFO 0 is the top one, served first. */
    private final FifoBank fifos;

    private final long[] bounds;

    private final int[] lengths;
    private final long capacity;

    private SpPifo(int count, long capacity) {
        this.capacity = capacity;
        lengths = new int[count];
        fifos = new FifoBank(count);
        bounds = new long[count];
    }

    @Override
    public boolean isEmpty() {
        return fifos.isEmpty();
    }

    @Override
    public boolean admits(long rank) {
        return lengths[fifoOf(rank)] < capacity;
    }

    private int fifoOf(long rank) {
        int fifo = bounds.length - 1;
        while (fifo > 0 && rank - bounds[fifo] < 0) {
            fifo--;
        }
        return fifo;
    }

    @Override
    public void add(Packet packet) {
        int fifo = fifoOf(packet.rank);
        lengths[fifo]++;
        long cost = bounds[fifo] - packet.rank;
        if (cost > 0) {
            for (int lower = 1; lower < bounds.length; lower++) {
                bounds[lower] -= cost;
            }
        }
        bounds[fifo] = packet.rank;
        fifos.add(fifo, packet);
    }

    @Override
    public Packet remove() {
        int fifo = fifos.firstOccupiedFrom(0);
        lengths[fifo]--;
        return fifos.remove(fifo);
    }

    @Override
    public void restart() {
        Arrays.fill(bounds, 0);
    }
}
