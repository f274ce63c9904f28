package dev.tickwire.emulator.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.agrona.AsciiEncoding;

/** A file written as bytes, with no allocation and no lock for each. A failure to write is a {@link BadInput}. */
public final class OutputFile {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Path path;
    private final OutputStream out;
    private final byte[] buffer = new byte[BUFFER_BYTES];
    private int length;

    public OutputFile(Path path, OutputStream out) {
        this.path = path;
        this.out = out;
    }

    /** Passes what {@code content} writes on as text. */
    public static void decode(OutputFolder.Content content, Consumer<String> pieces) {
        OutputFile file = new OutputFile(Path.of(""), new OutputStream() {
            @Override
            public void write(int oneByte) {
                pieces.accept(Character.toString(oneByte));
            }

            @Override
            public void write(byte[] bytes, int from, int count) {
                pieces.accept(new String(bytes, from, count, StandardCharsets.UTF_8));
            }
        });
        content.writeTo(file);
        file.flush();
    }

    /** All that {@code content} writes. */
    public static String toText(OutputFolder.Content content) {
        StringBuilder text = new StringBuilder();
        decode(content, text::append);
        return text.toString();
    }

    public static byte[] encode(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** Appends one byte: the low eight bits of the value. */
    public OutputFile put(int value) {
        if (length == buffer.length) {
            flush();
        }
        buffer[length++] = (byte) value;
        return this;
    }

    public OutputFile put(byte[] bytes) {
        return put(bytes, 0, bytes.length);
    }

    /** The bytes are passed on in one piece, so that no character is split. */
    public OutputFile put(byte[] bytes, int from, int to) {
        int count = to - from;
        if (count > buffer.length - length) {
            flush();
        }
        if (count > buffer.length) {
            pass(bytes, from, count);
        } else {
            System.arraycopy(bytes, from, buffer, length, count);
            length += count;
        }
        return this;
    }

    /** Appends any text, in UTF-8. */
    public OutputFile text(String text) {
        return put(encode(text));
    }

    public OutputFile ascii(String text) {
        for (int i = 0; i < text.length(); i++) {
            put(text.charAt(i));
        }
        return this;
    }

    public OutputFile number(long value) {
        return value < 0 ? ascii(Long.toString(value)) : digits(value, AsciiEncoding.digitCount(value));
    }

    /** Appends the last digits of a value that is not negative, with leading zeros. There may be 19. */
    OutputFile digits(long value, int count) {
        if (buffer.length - length < count) {
            flush();
        }
        long rest = value;
        for (int at = length + count - 1; at >= length; at--) {
            long tens = rest / 10;
            buffer[at] = (byte) ('0' + rest - 10 * tens);
            rest = tens;
        }
        length += count;
        return this;
    }

    /** Appends a quotient, rounded toward zero to six decimals, without trailing zeros. */
    public OutputFile decimal(long dividend, long divisor) {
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

    public void flush() {
        pass(buffer, 0, length);
        length = 0;
    }

    private void pass(byte[] bytes, int from, int count) {
        try {
            out.write(bytes, from, count);
        } catch (IOException e) {
            throw OutputFolder.failure(path, e);
        }
    }

    /** Writes what is left, and closes the file. */
    public void complete() {
        flush();
        try {
            out.close();
        } catch (IOException e) {
            throw OutputFolder.failure(path, e);
        }
    }

    /** Closes the file, whatever state it is in. */
    public void abandon() {
        try {
            out.close();
        } catch (IOException discarded) {
            // The file is about to be deleted, and the error that led here is the one to show.
        }
    }
}
