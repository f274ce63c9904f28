package dev.tickwire.core.link;

import static dev.tickwire.core.math.Cycles.NEVER;
import static dev.tickwire.core.packet.Row.WORDS;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Row;

/** Packets as rows that lie side by side, first in, first out. It grows when it is full, and never shrinks. */
public sealed class PacketBatch permits Link {
    private static final long[] NO_ROWS = {};
    private static final int LEAST_ROWS = 4;

    long[] rows = NO_ROWS;
    /** The rows are the words from {@code head} until before {@code tail}. */
    int head;

    int tail;

    public final boolean isEmpty() {
        return head == tail;
    }

    public final int size() {
        return (tail - head) / WORDS;
    }

    /** The arrival of the first packet, or NEVER. */
    public final long nextCycle() {
        return head == tail ? NEVER : rows[head];
    }

    /** Takes the first packet, of which there must be one, into a descriptor. */
    public final Packet take(Packet descriptor) {
        return descriptor.load(rows, takeRow());
    }

    /** The array of its rows. It may be another after one is added. */
    public final long[] rows() {
        return rows;
    }

    /** The first word of its first row. */
    public final int head() {
        return head;
    }

    /** The word after its last row. */
    public final int tail() {
        return tail;
    }

    /** Takes the first row, of which there must be one, and returns its first word. */
    public final int takeRow() {
        head += WORDS;
        return head - WORDS;
    }

    /** Adds a row for the caller to write, and returns its first word. Rows stay in place while none is taken. */
    public final int addRow() {
        if (tail == rows.length) {
            makeRoom(WORDS);
        }
        tail += WORDS;
        return tail - WORDS;
    }

    /** Adds a copy of a row, with another cycle of arrival. */
    public final int add(long[] from, int row, long arrival) {
        int added = addRow();
        Row.copy(from, row, rows, added, arrival);
        return added;
    }

    public final void clear() {
        head = 0;
        tail = 0;
    }

    /** Appends the rows that lie between two words of an array. */
    final void addAll(long[] from, int firstWord, int endWord) {
        int words = endWord - firstWord;
        if (tail + words > rows.length) {
            makeRoom(words);
        }
        System.arraycopy(from, firstWord, rows, tail, words);
        tail += words;
    }

    /** Moves the rows to the front, of a larger array if they would fill more than three quarters. */
    final void makeRoom(int words) {
        int held = tail - head;
        int needed = held + words;
        long[] old = rows;
        if (4L * needed > 3L * old.length) {
            rows = new long[Math.max(LEAST_ROWS * WORDS, (needed / WORDS + needed / WORDS / 2) * WORDS)];
        }
        System.arraycopy(old, head, rows, 0, held);
        head = 0;
        tail = held;
    }
}
