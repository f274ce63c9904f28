package dev.tickwire.emulator.scenario.pattern;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/** How each sender divides its packets among the receivers. */
public interface TrafficPattern {
    /** Makes a pattern from its settings. */
    interface Factory {
        TrafficPattern create(Settings settings, Ends ends);
    }

    /** The names of a flow's senders and receivers, in order, and a stream for a pattern that is drawn once. */
    record Ends(List<String> senders, List<String> receivers, RandomStream random) {}

    /** A weight for each receiver. None is negative, and at least one is positive. */
    double[] weights(int sender);
}
