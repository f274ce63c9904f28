package dev.tickwire.emulator.io;

import dev.tickwire.core.config.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/** Decodes a stream into text without byte-order marks, in which every line ends in a line feed. */
final class DecodingReader extends Reader {
    private static final int BUFFER_SIZE = 8192;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    /** Old DOS tools end a text file with it. */
    private static final char CONTROL_Z = 0x1a;

    private final InputStream in;
    private final String name;
    private final Consumer<String> warnings;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private final CharsetDecoder decoder;
    private boolean warned;
    private boolean endOfStream;
    private char previous = '\n';
    private long line = 1;

    DecodingReader(InputStream in, String name, Consumer<String> warnings) throws IOException {
        this.in = in;
        this.name = name;
        this.warnings = warnings;
        byte[] head = in.readNBytes(BUFFER_SIZE);
        bytes.put(head).flip();
        decoder = Encoding.of(head).charset().newDecoder();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        int count = 0;
        while (count < length && (chars.hasRemaining() || decodeMore())) {
            char c = chars.get();
            boolean atLineStart = previous == '\n' || previous == '\r';
            if ((c == BYTE_ORDER_MARK && atLineStart) || c == CONTROL_Z) {
                continue;
            }
            if (c != '\n' || previous != '\r') {
                target[offset + count++] = c < ' ' ? control(c) : c;
            }
            previous = c;
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    private char control(char c) {
        if (c == '\n' || c == '\r') {
            line++;
            return '\n';
        }
        if (c < '\t') {
            throw new BadInput(
                    name + ":" + line + ": this is binary data, not text; save the file as plain UTF-8 text");
        }
        return c;
    }

    private boolean decodeMore() throws IOException {
        chars.clear();
        while (chars.position() == 0) {
            CoderResult result = decoder.decode(bytes, chars, endOfStream);
            if (chars.position() > 0 || (endOfStream && !result.isError())) {
                break;
            }
            if (result.isError()) {
                fallBack();
            } else {
                refill();
            }
        }
        return chars.flip().hasRemaining();
    }

    private void refill() throws IOException {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        endOfStream = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }

    /** Reads one byte as Windows-1252, so that a stray byte does not spoil the UTF-8 after it. */
    private void fallBack() {
        if (!decoder.charset().equals(StandardCharsets.UTF_8)) {
            throw new BadInput(name + ":" + line + ": the file begins as " + decoder.charset()
                    + " text but is damaged here; save it again as UTF-8");
        }
        if (!warned) {
            warned = true;
            warnings.accept(name + ":" + line + ": not UTF-8, so read as Windows-1252; if names look wrong, save the"
                    + " file as UTF-8");
        }
        chars.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
