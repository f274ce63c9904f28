package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;

/** Decides which packets a buffer or queue gives up. The hard limits hold whatever it says. */
public interface Dropper {
    /** Makes a dropper from its settings. */
    interface Factory {
        Dropper create(Settings settings, Scope scope);
    }

    /** What is to happen to a packet. */
    enum Verdict {
        PASS,
        /** Pass it with ECN's congestion mark. */
        MARK,
        DROP;

        /** The way to signal congestion with this packet. */
        static Verdict signal(Packet packet, boolean ecn) {
            return ecn && packet.isEcnCapable() ? MARK : DROP;
        }
    }

    /** Which packet is lost when one arrives at a full buffer. */
    enum Victim {
        ARRIVAL,
        LARGEST_STAMP,
        LONGEST_QUEUE
    }

    /** Judges a packet before it is counted in the buffer. */
    default Verdict arriving(Packet packet, long now) {
        return Verdict.PASS;
    }

    /** Judges a packet that the scheduler has chosen, and that the buffer still counts. */
    default Verdict leaving(Packet packet, long now) {
        return Verdict.PASS;
    }

    /** A packet that it passed on arrival found no room. */
    default void overflowed(Packet packet) {}

    /** A packet has joined (+1) or left (-1) what it watches. */
    default void held(Packet packet, int change, long now) {}

    /** What it watches is empty, and its last packet has left the port. */
    default void idle(long now) {}

    default Victim victim() {
        return Victim.ARRIVAL;
    }

    /** How many packets it has dropped that the user would expect it to mark. */
    default long dropsInsteadOfMarks() {
        return 0;
    }

    /** Offers the inner values that waveforms show. */
    default void gauges(Gauges gauges) {}
}
