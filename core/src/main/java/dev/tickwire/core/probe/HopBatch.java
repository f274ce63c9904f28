package dev.tickwire.core.probe;

import dev.tickwire.core.packet.Attachments;
import java.util.Arrays;

/** Hop records as rows that lie side by side. */
public final class HopBatch {
    private final Hop view;
    long[] rows = new long[8 * Hop.WORDS];
    private int size;
    /** A bit for each kind of record that has been written. */
    private int kinds;

    public HopBatch(Attachments attachments) {
        view = new Hop(attachments);
        view.rows = rows;
    }

    public int size() {
        return size;
    }

    /** Whether a stage has written any record of that kind. */
    public boolean has(Hop.Kind kind) {
        return (kinds & kind.bit()) != 0;
    }

    /** Shows a record, until the next is asked for. */
    public Hop get(int index) {
        return view.at(index * Hop.WORDS);
    }

    /** Adds a row, and returns its first word. The array of rows may be another afterwards. */
    int add(Hop.Kind kind) {
        kinds |= kind.bit();
        if (size * Hop.WORDS == rows.length) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
            view.rows = rows;
        }
        return size++ * Hop.WORDS;
    }

    /** Sets a word of the last row. */
    void set(int word, long value) {
        rows[(size - 1) * Hop.WORDS + word] = value;
    }

    void add(Hop hop) {
        int row = add(hop.kind());
        hop.copyTo(rows, row);
    }

    void clear() {
        size = 0;
        kinds = 0;
    }
}
