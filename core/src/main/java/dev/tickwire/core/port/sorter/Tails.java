package dev.tickwire.core.port.sorter;

import dev.tickwire.core.collections.IndexedHeap;
import dev.tickwire.core.packet.Packet;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** Finds which of many lines ends in the greatest rank, for push-out. It costs nothing until it is first asked. */
public final class Tails {
    private final IntSupplier lines;
    private final IntFunction<@Nullable Packet> tailOf;
    private @Nullable IndexedHeap greatestFirst;

    /** Watches the lines numbered below {@code lines}; {@code tailOf} gives a line's last packet, if it has one. */
    public Tails(IntSupplier lines, IntFunction<@Nullable Packet> tailOf) {
        this.lines = lines;
        this.tailOf = tailOf;
    }

    /** Must follow every change of a line's last packet. */
    public void changed(int line) {
        if (greatestFirst != null) {
            Packet tail = tailOf.apply(line);
            if (tail == null) {
                greatestFirst.remove(line);
            } else {
                greatestFirst.put(line, -tail.rank, -tail.admission);
            }
        }
    }

    /** The line whose last packet would be sent last, or -1 if all are empty. */
    public int last() {
        IndexedHeap heap = greatestFirst;
        if (heap == null) {
            heap = new IndexedHeap(lines.getAsInt());
            greatestFirst = heap;
            for (int line = 0; line < lines.getAsInt(); line++) {
                changed(line);
            }
        }
        return heap.isEmpty() ? -1 : heap.first();
    }
}
