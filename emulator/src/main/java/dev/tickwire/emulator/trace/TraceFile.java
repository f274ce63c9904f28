package dev.tickwire.emulator.trace;

import dev.tickwire.emulator.io.OutputFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.agrona.AsciiEncoding;

/** A file written as bytes, with no allocation and no lock for each. A failure to write is a {@link BadInput}. */
final class TraceFile {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int MAX_DIGITS = 19;

    private final Path path;
    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int length;

    TraceFile(Path path, OutputStream out) {
        this.path = path;
        this.out = out;
    }

    static byte[] encode(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Appends one byte: the low eight bits of the value. */
    TraceFile put(int value) {
        if (length == buffer.length) {
            flush();
        }
        buffer[length++] = (byte) value;
        return this;
    }

    TraceFile put(byte[] bytes) {
        return put(bytes, 0, bytes.length);
    }

    TraceFile put(byte[] bytes, int from, int to) {
        for (int at = from; at < to; ) {
            if (length == buffer.length) {
                flush();
            }
            int count = Math.min(to - at, buffer.length - length);
            System.arraycopy(bytes, at, buffer, length, count);
            length += count;
            at += count;
        }
        return this;
    }

    TraceFile ascii(String text) {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
        return this;
    }

    TraceFile number(long value) {
        if (value < 0) {
            return ascii(Long.toString(value));
        }
        if (buffer.length - length < MAX_DIGITS) {
            flush();
        }
        length += AsciiEncoding.digitCount(value);
        int at = length;
        long rest = value;
        do {
            buffer[--at] = (byte) ('0' + rest % 10);
            rest /= 10;
        } while (rest != 0);
        return this;
    }

    /** Appends a quotient, rounded toward zero to six decimals, without trailing zeros. */
    TraceFile decimal(long dividend, long divisor) {
        if (dividend < 0) {
            put('-');
        }
        number(Math.abs(dividend / divisor));
        long millionths = Math.min(999_999, (long) ((double) Math.abs(dividend % divisor) * 1e6 / (double) divisor));
        if (millionths > 0) {
            put('.');
        }
        for (; millionths > 0; millionths = millionths % 100_000 * 10) {
            put('0' + (int) (millionths / 100_000));
        }
        return this;
    }

    void flush() {
        try {
            out.write(buffer, 0, length);
            length = 0;
        } catch (IOException e) {
            throw OutputFolder.failure(path, e);
        }
    }

    /** Writes what is left, and closes the file. */
    void complete() {
        flush();
        try {
            out.close();
        } catch (IOException e) {
            throw OutputFolder.failure(path, e);
        }
    }

    /** Closes the file, whatever state it is in. */
    void abandon() {
        try {
            out.close();
        } catch (IOException discarded) {
            // The file is about to be deleted, and the error that led here is the one to show.
        }
    }
}
