package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Registry;
import dev.tickwire.core.source.Controls;
import dev.tickwire.core.source.SyntheticSources;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.core.transport.TcpSources;
import dev.tickwire.emulator.capture.TraceTraffic;
import java.util.stream.Stream;

/** Every kind of source. */
final class SourceTypes {
    static final Registry<Traffic.Factory> REGISTRY = Registry.of(
            "source",
            Stream.concat(
                            Stream.concat(SyntheticSources.TYPES.stream(), Stream.of(TraceTraffic.TRACE))
                                    .map(Controls::openLoop),
                            TcpSources.TYPES.stream().map(Controls::closedLoop))
                    .toList());

    private SourceTypes() {}
}
