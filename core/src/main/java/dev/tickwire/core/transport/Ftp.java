package dev.tickwire.core.transport;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.source.Sizes;
import dev.tickwire.core.source.Traffic;
import java.util.List;

/**
 * File downloads (Alborz 2002, section 5.2), each on a new connection. The request travels on that connection too,
 * where FTP has a second one for control.
 */
record Ftp(Sizes files, long request) implements Application {
    private static final Param<Choice<Sizes.Factory>> FILE_SIZE =
            Sizes.param("file_size", "The size of a file, or a distribution").orElse("50000 B");
    private static final Param<Long> REQUEST_SIZE = REQUEST.orElse("64 B");
    static final Algorithm<Traffic.Factory> TYPE = TcpTraffic.type(
            "ftp",
            "File downloads over TCP, with pauses between them",
            List.of(FILE_SIZE, REQUEST_SIZE),
            settings -> new Ftp(Sizes.of(settings, FILE_SIZE), settings.get(REQUEST_SIZE)));

    @Override
    public String timeFigure() {
        return "download_time";
    }

    @Override
    public long requestBytes(int response) {
        return request;
    }

    @Override
    public long responseBytes(int response, RandomStream random) {
        return files.next(random);
    }
}
