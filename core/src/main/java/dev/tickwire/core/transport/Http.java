package dev.tickwire.core.transport;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.source.Sizes;
import dev.tickwire.core.source.Traffic;
import java.util.List;

/**
 * Web pages over HTTP/1.1 (Alborz 2002, section 5.2). Each page has a connection of its own, on which the client asks
 * for the page and then for its objects: one at a time, or all at once if it pipelines.
 */
record Http(Sizes pages, int objects, Sizes objectSizes, long request, boolean pipelines) implements Application {
    private static final Param<Choice<Sizes.Factory>> PAGE_SIZE = Sizes.param(
                    "page_size", "The size of the page itself, or a distribution")
            .orElse("3000 B");
    private static final Param<Long> OBJECTS = Param.integer("objects", "How many objects a page refers to")
            .between(0, 10_000)
            .orElse("5");
    private static final Param<Choice<Sizes.Factory>> OBJECT_SIZE = Sizes.param(
                    "object_size", "The size of an object, or a distribution")
            .orElse("4500 B");
    private static final Param<Long> REQUEST_SIZE = REQUEST.orElse("350 B");
    private static final Param<Boolean> PIPELINING = Param.flag(
                    "pipelining", "Whether a page's objects are asked for all at once")
            .orElse("false");
    static final Algorithm<Traffic.Factory> TYPE = TcpTraffic.type(
            "http",
            "Web pages and their objects over TCP, with pauses between pages",
            List.of(PAGE_SIZE, OBJECTS, OBJECT_SIZE, REQUEST_SIZE, PIPELINING),
            settings -> new Http(
                    Sizes.of(settings, PAGE_SIZE),
                    settings.get(OBJECTS).intValue(),
                    Sizes.of(settings, OBJECT_SIZE),
                    settings.get(REQUEST_SIZE),
                    settings.get(PIPELINING)));

    @Override
    public String timeFigure() {
        return "page_time";
    }

    @Override
    public int responses() {
        return 1 + (pipelines ? Math.min(1, objects) : objects);
    }

    @Override
    public long requestBytes(int response) {
        return response > 0 && pipelines ? objects * request : request;
    }

    @Override
    public long responseBytes(int response, RandomStream random) {
        if (response == 0) {
            return pages.next(random);
        }
        long bytes = 0;
        for (int object = 0; object < (pipelines ? objects : 1); object++) {
            bytes += objectSizes.next(random);
        }
        return bytes;
    }
}
