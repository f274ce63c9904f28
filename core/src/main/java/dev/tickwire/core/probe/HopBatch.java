package dev.tickwire.core.probe;

import dev.tickwire.core.packet.Attachments;
import java.util.Arrays;

/** Hop records as rows that lie side by side. */
public final class HopBatch {
    private final Hop view;
    long[] rows = new long[8 * Hop.WORDS];
    private int size;

    public HopBatch(Attachments attachments) {
        view = new Hop(attachments);
    }

    public int size() {
        return size;
    }

    /** Shows a record, until the next is asked for. */
    public Hop get(int index) {
        return view.at(rows, index * Hop.WORDS);
    }

    /** Adds a row, and returns its first word. The array of rows may be another afterwards. */
    int add() {
        if (size * Hop.WORDS == rows.length) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
        }
        return size++ * Hop.WORDS;
    }

    void add(Hop hop) {
        int row = add();
        hop.copyTo(rows, row);
    }

    void clear() {
        size = 0;
    }
}
