package dev.tickwire.core.source;

import java.util.List;
import java.util.function.Function;

/** Open-loop traffic of one part. */
record EndlessTraffic(Part part, Pace pace, Function<Origin, Source> sources) implements Traffic {
    @Override
    public List<Part> parts() {
        return List.of(part);
    }

    @Override
    public Source open(Origin origin) {
        return sources.apply(origin);
    }
}
