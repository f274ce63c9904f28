package dev.tickwire.core.port.sorter;

import dev.tickwire.core.packet.Packet;
import org.jspecify.annotations.Nullable;

/** Counts the packets that a sorter gives up while one with a smaller true rank waits in it. */
final class InversionMeter extends ForwardingSorter {
    private final RankBag waiting = new RankBag();
    private long removals;
    private long inversions;

    InversionMeter(Sorter inner) {
        super(inner);
    }

    @Override
    public boolean admits(long rank) {
        return inner.admits(rank);
    }

    @Override
    public void add(Packet packet) {
        waiting.add(packet.rank);
        inner.add(packet);
    }

    @Override
    public Packet remove() {
        Packet packet = inner.remove();
        waiting.remove(packet.rank);
        if (packet.measured()) {
            removals++;
            if (waiting.holdsLessThan(packet.rank)) {
                inversions++;
            }
        }
        return packet;
    }

    @Override
    public @Nullable Packet evict(int queue) {
        Packet packet = inner.evict(queue);
        if (packet != null) {
            waiting.remove(packet.rank);
        }
        return packet;
    }

    long removals() {
        return removals;
    }

    long inversions() {
        return inversions;
    }
}
