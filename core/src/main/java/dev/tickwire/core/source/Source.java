package dev.tickwire.core.source;

import dev.tickwire.core.packet.Packet;

/** One member of a flow: it decides when packets are made, and makes them through its {@link Origin}. */
public interface Source {
    /** The next cycle in which it must fire, or {@link Cycles#NEVER}. It is read again after every other call. */
    long nextCycle();

    /** How far into that cycle its packet is due, which matters when a schedule slows it down. */
    default double nextFraction() {
        return 0;
    }

    /** Acts in the cycle that it asked for. An open-loop source sends one packet, and may ask for the same cycle. */
    void fire(long now);

    /** One of its packets has reached its end. Only closed-loop traffic hears of this; it may send at once. */
    default void delivered(Packet packet, long now) {}

    /** A port has found it that many cycles ahead of its reservation. If it conforms, it is silent for as long. */
    default void warned(long excessCycles, long now) {}

    /** Frees a file that it reads. The run may end before the source does. */
    default void close() {}
}
