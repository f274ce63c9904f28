package dev.tickwire.core.packet;

import java.util.Arrays;

/** A fixed number of first-in, first-out queues of {@link Row}s, which share one array. */
public final class RowQueues {
    /** A row is followed by the place of the next in its queue, or among the spare ones, and by a note. */
    private static final int NEXT = Row.WORDS;

    private static final int NOTE = NEXT + 1;
    private static final int STRIDE = NOTE + 1;
    private static final int NONE = -1;

    /** Each queue's head, then its tail. */
    private final int[] ends;

    private long[] rows = {};
    private int spare = NONE;
    private int used;

    public RowQueues(int queues) {
        ends = new int[2 * queues];
        Arrays.fill(ends, NONE);
    }

    public boolean isEmpty(int queue) {
        return ends[2 * queue] == NONE;
    }

    /** The array, which may be another after {@link #add}. */
    public long[] rows() {
        return rows;
    }

    /** The first row of a queue that is not empty. */
    public int head(int queue) {
        return ends[2 * queue];
    }

    /** What was noted with the first row of a queue. */
    public long note(int queue) {
        return rows[head(queue) + NOTE];
    }

    public void setNote(int queue, long note) {
        rows[head(queue) + NOTE] = note;
    }

    /** Appends a copy of a row, with a note. */
    public void add(int queue, long[] from, int row, long note) {
        int place = spare;
        if (place == NONE) {
            place = grow();
        } else {
            spare = (int) rows[place + NEXT];
        }
        long[] to = rows;
        to[place + NOTE] = note;
        Row.copy(from, row, to, place, Row.arrival(from, row));
        // The first row of a queue links to itself for a moment, which spares a branch that could not be predicted.
        int head = ends[2 * queue];
        int wasEmpty = head >> 31;
        to[((place & wasEmpty) | (ends[2 * queue + 1] & ~wasEmpty)) + NEXT] = place;
        to[place + NEXT] = NONE;
        ends[2 * queue] = (place & wasEmpty) | (head & ~wasEmpty);
        ends[2 * queue + 1] = place;
    }

    /** Takes the first row out of a queue that is not empty. It can be read until the next is added. */
    public void remove(int queue) {
        int head = ends[2 * queue];
        ends[2 * queue] = (int) rows[head + NEXT];
        rows[head + NEXT] = spare;
        spare = head;
    }

    /** Whether a queue has at least that many rows. */
    public boolean holds(int queue, int count) {
        int found = 0;
        for (int row = head(queue); row != NONE && found < count; row = (int) rows[row + NEXT]) {
            found++;
        }
        return found == count;
    }

    private int grow() {
        if (used == rows.length) {
            rows = Arrays.copyOf(rows, STRIDE * (used / STRIDE + used / STRIDE / 2 + 4));
        }
        used += STRIDE;
        return used - STRIDE;
    }
}
