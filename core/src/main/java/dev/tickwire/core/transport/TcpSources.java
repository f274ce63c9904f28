package dev.tickwire.core.transport;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.source.Traffic;
import java.util.List;

/** The closed-loop sources. */
public final class TcpSources {
    public static final List<Algorithm<Traffic.Factory>> TYPES = List.of(Bulk.TYPE, Http.TYPE, Ftp.TYPE);

    private TcpSources() {}
}
