package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.source.Controls;
import dev.tickwire.core.source.SyntheticSources;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.core.transport.TcpSources;
import dev.tickwire.emulator.capture.TraceTraffic;
import java.util.stream.Stream;

/** Every kind of source. */
final class SourceTypes {
    private static final Registry<Traffic.Factory> REGISTRY = Registry.of(
            "source",
            Stream.concat(
                            Stream.concat(SyntheticSources.TYPES.stream(), Stream.of(TraceTraffic.TRACE))
                                    .map(Controls::openLoop),
                            TcpSources.TYPES.stream().map(Controls::closedLoop))
                    .toList());

    static final Param<Choice<Traffic.Factory>> SOURCE = Param.algorithm("source", "What makes its packets", REGISTRY);

    private SourceTypes() {}
}
