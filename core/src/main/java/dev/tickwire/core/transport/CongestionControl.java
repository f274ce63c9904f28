package dev.tickwire.core.transport;

import dev.tickwire.core.config.Settings;
import java.util.function.Supplier;

/** How one sender's window grows after slow start, and how far it falls. Windows are in segments, times in cycles. */
interface CongestionControl {
    /** Reads the settings once, and then makes an instance for each sender. */
    interface Factory {
        Supplier<CongestionControl> create(Settings settings);
    }

    /** The window after an acknowledgement of that many segments, in congestion avoidance. */
    double grow(double window, long acked, long now, double smoothedRtt);

    /** The slow-start threshold after a loss or a congestion mark, with that many segments in flight. */
    double reduce(double window, double flight);

    /** Leaves out of its clock a time in which the application did not fill the window. */
    default void pause(long cycles) {}

    /** Forgets what it has learnt of the path: after a timeout, and for a new connection. */
    default void forget() {}
}
