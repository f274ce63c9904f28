package dev.tickwire.core.aggregator;

import dev.tickwire.core.config.Algorithm;
import java.util.List;

/** The aggregators that a scenario can name. */
public final class Mergers {
    public static final List<Algorithm<Merger.Factory>> TYPES =
            List.of(Wbfa.TYPE, FairMerger.BASIC, FairMerger.GREEDY, FifoMerger.TYPE);

    private Mergers() {}
}
