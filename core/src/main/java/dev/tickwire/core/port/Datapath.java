package dev.tickwire.core.port;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.framing.Framing;

/**
 * The bus that carries packets from the buffer to the wire, one word in each cycle.
 *
 * @param packing whether packets may share a word
 */
public record Datapath(int widthBytes, Packing packing) {
    /** How packets lie in words. */
    public enum Packing {
        /** Each packet begins a word, and the rest of its last word is wasted. */
        ALIGNED,
        /** A packet begins at the byte after the last one's end. */
        PACKED
    }

    /** The bytes of the bus's time that a packet takes. */
    int busBytes(int size) {
        return packing == Packing.ALIGNED ? widthBytes * Framing.unitsFor(size, widthBytes) : size;
    }

    /** The bus keeps time as a wire does, with padding for its framing. */
    Wire asWire() {
        return new Wire(Fraction.of(widthBytes), this::busBytes, 0);
    }
}
