package dev.tickwire.emulator.scenario.pattern;

import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.Settings;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Every traffic pattern. */
public final class TrafficPatterns {
    public static final Registry<TrafficPattern.Factory> REGISTRY =
            Registry.of("pattern", List.of(Uniform.TYPE, Hotspot.TYPE, Permutation.TYPE, Matrix.TYPE));

    private static final Settings UNIFORM = Settings.of(Uniform.TYPE.params(), Map.of());

    private TrafficPatterns() {}

    public static TrafficPattern uniform(TrafficPattern.Ends ends) {
        return Uniform.TYPE.factory().create(UNIFORM, ends);
    }

    /** Each sender to the receiver in the same place. There must be as many of the one as of the other. */
    public static TrafficPattern pairs(int count) {
        return Permutation.of(IntStream.range(0, count).toArray(), count);
    }
}
