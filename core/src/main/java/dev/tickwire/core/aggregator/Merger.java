package dev.tickwire.core.aggregator;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import java.util.List;

/** Joins some inputs into one flow. It passes packets whole, and keeps the order within each input. */
public interface Merger {
    /** Makes a design from its settings and the bytes per cycle of the port that follows. */
    interface Factory {
        Design create(Settings settings, Fraction portRate);
    }

    /** One kind of merger, with its settings. */
    interface Design {
        Merger newMerger(List<Input> inputs);

        /** The most inputs that one merger takes. More are joined by a tree. */
        default int fanIn() {
            return Integer.MAX_VALUE;
        }

        /** Whether each input always gets its reserved rate, so that a delay bound carries through. */
        boolean keepsReservations();

        /** The most cycles by which one of the inputs falls behind a line of its reserved rate. */
        Fraction delayBound(Input input, List<Input> inputs);

        /** What each of the inputs of one merger is sure of. */
        List<Promise> promises(List<Input> inputs);

        /** Whether the output is held to the sum of the reservations, whatever the inputs send. */
        default boolean paces() {
            return false;
        }
    }

    void add(int input, Packet packet, long now);

    /** The first cycle, from this one on, in which a packet may go if no other arrives; NEVER if it holds none. */
    long nextCycle(long now);

    /** Gives up a packet, in a cycle that {@link #nextCycle} has just named. */
    Packet take(long now);

    /** Offers the inner values that waveforms show. */
    default void gauges(Gauges gauges) {}
}
