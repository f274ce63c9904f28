package dev.tickwire.emulator.output.table;

import java.io.IOException;
import java.io.Writer;

/** Gathers small pieces of text and passes them on in large ones. Unlike a {@code BufferedWriter}, it takes no lock. */
final class TextBuffer extends Writer {
    private static final int SPILL_CHARS = 1 << 15;

    final StringBuilder text = new StringBuilder();
    private final Writer out;

    TextBuffer(Writer out) {
        this.out = out;
    }

    @Override
    public void write(int character) {
        text.append((char) character);
    }

    @Override
    public void write(String piece, int from, int length) {
        // Only a whole string is copied in bulk.
        text.append(piece.substring(from, from + length));
    }

    @Override
    public void write(char[] piece, int from, int length) {
        text.append(piece, from, length);
    }

    /** Passes the text on if there is enough of it. */
    void spill() throws IOException {
        if (text.length() >= SPILL_CHARS) {
            flush();
        }
    }

    @Override
    public void flush() throws IOException {
        out.write(text.toString());
        out.flush();
        text.setLength(0);
    }

    /** Leaves the writer behind it open. */
    @Override
    public void close() throws IOException {
        flush();
    }
}
