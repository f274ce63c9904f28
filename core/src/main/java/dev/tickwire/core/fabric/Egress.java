package dev.tickwire.core.fabric;

/** What a fabric may know of an output port, chiefly its buffer for back-pressure. */
public interface Egress {
    /** Bytes per cycle. */
    double rate();

    boolean isLimited();

    /** The bytes of the buffer that a packet of that size takes. */
    int footprint(int size);

    /**
     * Whether the port has room for one more packet of any size, beside those that it holds.
     *
     * @param packets how many packets are already on their way to it
     * @param bytes the sum of their footprints
     */
    boolean hasRoomAfter(long packets, long bytes);

    /** The cycles from a packet's arrival at the port until it takes up room there. */
    long admissionCycles();
}
