package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import java.util.List;

/** The open-loop sources that need no file. */
public final class SyntheticSources {
    public static final List<Algorithm<Traffic.Factory>> TYPES = List.of(
            ConstantSource.TYPE,
            PoissonSource.TYPE,
            BurstySource.TYPE,
            ParetoSource.TYPE,
            TrainSource.TYPE,
            SelfSimilarSource.TYPE,
            VoiceSource.TYPE,
            VideoSource.TYPE);

    private SyntheticSources() {}
}
