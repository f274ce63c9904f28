package dev.tickwire.core.stats;

import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Packet;
import java.util.Locale;

/** Counts packets by colour, leaving out those of the warm-up. */
@SuppressWarnings("EnumOrdinal") // An EnumMap would box each count.
public final class ColourCounts {
    private static final int COLOURS = Colour.values().length;

    private final long[] counts = new long[COLOURS];

    /** A colour as the names of figures spell it. */
    public static String label(Colour colour) {
        return colour.name().toLowerCase(Locale.ROOT);
    }

    public void record(Packet packet) {
        if (packet.measured()) {
            counts[packet.colour().ordinal()]++;
        }
    }

    public long of(Colour colour) {
        return counts[colour.ordinal()];
    }
}
