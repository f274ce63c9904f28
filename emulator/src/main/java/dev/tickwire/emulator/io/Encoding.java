package dev.tickwire.emulator.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A Unicode encoding, told from a file's first bytes. */
record Encoding(Charset charset, int unitBytes, boolean bigEndian) {
    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, 1, true);

    /** Widest first, because UTF-32LE's mark begins with UTF-16LE's. */
    private static final List<Encoding> WIDE = List.of(
            new Encoding(Charset.forName("UTF-32LE"), 4, false),
            new Encoding(Charset.forName("UTF-32BE"), 4, true),
            new Encoding(StandardCharsets.UTF_16LE, 2, false),
            new Encoding(StandardCharsets.UTF_16BE, 2, true));

    static Encoding of(byte[] head) {
        return WIDE.stream().filter(wide -> wide.fits(head)).findFirst().orElse(UTF_8);
    }

    /** Without a mark, wide text shows itself by being mostly ASCII when it is read in the right units. */
    private boolean fits(byte[] head) {
        int units = head.length / unitBytes;
        int ascii = 0;
        for (int i = 0; i < units; i++) {
            int unit = unit(head, i * unitBytes);
            if (i == 0 && unit == BYTE_ORDER_MARK) {
                return true;
            }
            if (unit > 0 && unit < 0x80) {
                ascii++;
            }
        }
        return 2 * ascii > units;
    }

    private int unit(byte[] bytes, int offset) {
        int unit = 0;
        for (int i = 0; i < unitBytes; i++) {
            unit = (unit << 8) | (bytes[offset + (bigEndian ? i : unitBytes - 1 - i)] & 0xff);
        }
        return unit;
    }
}
