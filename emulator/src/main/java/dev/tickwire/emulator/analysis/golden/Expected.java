package dev.tickwire.emulator.analysis.golden;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One word of an expected file. A drop has its cycle as both start and departure.
 *
 * @param packet its place in the stimulus, from 0
 */
record Expected(long start, long departure, int packet, int queue, int size) {
    static final String LAYOUT = "start[223:160] departure[159:96] packet[95:64] queue[63:32] size[31:0]";

    private static final HexFormat HEX = HexFormat.of();
    private static final Pattern WORD =
            Pattern.compile("(\\p{XDigit}{16})_(\\p{XDigit}{16})_(\\p{XDigit}{8})_(\\p{XDigit}{8})_(\\p{XDigit}{8})");

    /** Reads a word as {@link #word} writes it, or returns null. */
    static @Nullable Expected parse(String word) {
        Matcher fields = WORD.matcher(word);
        if (!fields.matches()) {
            return null;
        }
        return new Expected(
                HexFormat.fromHexDigitsToLong(fields.group(1)),
                HexFormat.fromHexDigitsToLong(fields.group(2)),
                HexFormat.fromHexDigits(fields.group(3)),
                HexFormat.fromHexDigits(fields.group(4)),
                HexFormat.fromHexDigits(fields.group(5)));
    }

    String word() {
        return String.join(
                "_",
                HEX.toHexDigits(start),
                HEX.toHexDigits(departure),
                HEX.toHexDigits(packet),
                HEX.toHexDigits(queue),
                HEX.toHexDigits(size));
    }

    String describe() {
        return "packet " + packet + " (queue " + queue + ", " + size + " B)";
    }
}
