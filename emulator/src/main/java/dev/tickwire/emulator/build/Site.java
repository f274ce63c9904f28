package dev.tickwire.emulator.build;

import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.source.Sources;
import dev.tickwire.core.stats.DelayMeter;
import java.util.List;
import java.util.function.Consumer;

/**
 * What every part of the wiring may need of the scenario as a whole.
 *
 * @param random the root from which each user forks a stream by its own name
 * @param meters how many distributions of delay are kept side by side
 */
record Site(
        List<Flow> flows,
        Sources sources,
        long warmupCycles,
        RandomStream random,
        Memories memories,
        Consumer<String> warnings,
        long meters) {

    Site(
            List<Flow> flows,
            Sources sources,
            long warmupCycles,
            RandomStream random,
            Memories memories,
            Consumer<String> warnings) {
        this(flows, sources, warmupCycles, random, memories, warnings, flows.size());
    }

    /** The same, for a part that keeps this many distributions. */
    Site withMeters(long count) {
        return new Site(flows, sources, warmupCycles, random, memories, warnings, Math.max(meters, count));
    }

    /** Histograms are kept coarser when there are many of them, so that memory stays in bounds. */
    DelayMeter.Precision precision() {
        return DelayMeter.Precision.forMeters(meters);
    }
}
