package dev.tickwire.core.transport;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.FrameExtent;
import dev.tickwire.core.packet.Protocols;
import dev.tickwire.core.source.Lifetime;
import dev.tickwire.core.source.Origin;
import dev.tickwire.core.source.Source;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.core.stats.Metrics;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** An application over TCP, as two reported flows: the server's packets, and the client's under the name {@code ack}.
 *
 * @param spareEnds the state of connections that have ended, for its members' next
 * @param members those whose transfers can be completed
 */
record TcpTraffic(
        Application application,
        Repetition repetition,
        TcpOptions options,
        Lifetime lifetime,
        TcpMeter meter,
        Deque<Connection.Ends> spareEnds,
        List<Connection> members)
        implements Traffic {
    /** Declares a source that repeats without end unless told otherwise, with its own keys and those of TCP. */
    static Algorithm<Factory> type(
            String name,
            String summary,
            List<Param<?>> applicationParams,
            Function<Settings, Application> application) {
        Param<Long> transfers = Repetition.TRANSFERS.orElse("unlimited");
        Param<Long> think = Repetition.THINK.orElse("1 s");
        return type(
                name,
                summary,
                applicationParams,
                Repetition.params(transfers, think),
                (settings, context) -> of(
                        application.apply(settings),
                        Repetition.of(settings, settings.get(transfers), settings.get(think)),
                        settings,
                        context));
    }

    /** The same, for a source that has its own rules for repeating. */
    static Algorithm<Factory> type(
            String name, String summary, List<Param<?>> applicationParams, List<Param<?>> repetition, Factory factory) {
        List<Param<?>> params = Stream.of(applicationParams, repetition, TcpOptions.PARAMS)
                .flatMap(List::stream)
                .toList();
        return new Algorithm<>(name, summary, params, factory);
    }

    static Traffic of(Application application, Repetition repetition, Settings settings, Traffic.Context context) {
        return new TcpTraffic(
                application,
                repetition,
                TcpOptions.of(settings),
                Lifetime.of(settings),
                new TcpMeter(context.warmupCycles()),
                new ArrayDeque<>(),
                new ArrayList<>());
    }

    @Override
    public List<Part> parts() {
        int header = options.headerBytes();
        int full = header + options.mss();
        long request = Math.max(application.requestBytes(0), application.requestBytes(application.responses() - 1));
        int largestBack = header
                + Math.max(Segment.sackOptionBytes(Segment.MAX_SACK_BLOCKS), (int) Math.min(options.mss(), request));
        return List.of(
                new Part("", Fraction.ZERO, Fraction.of(full), full, null, false, Protocols.TCP, FrameExtent.IP_PACKET),
                new Part(
                        "ack",
                        Fraction.ZERO,
                        Fraction.of(header),
                        largestBack,
                        null,
                        true,
                        Protocols.TCP,
                        FrameExtent.IP_PACKET));
    }

    @Override
    public Source open(Origin origin) {
        Connection connection = new Connection(origin, this);
        if (application.isFinite()) {
            members.add(connection);
        }
        return connection;
    }

    @Override
    public boolean ends() {
        return application.isFinite() && repetition.transfers() != Repetition.UNLIMITED;
    }

    @Override
    public boolean isClosedLoop() {
        return true;
    }

    @Override
    public void report(Metrics figures, long measuredCycles) {
        meter.report(figures, measuredCycles, options.ecn());
        if (application.isFinite()) {
            meter.reportTransfers(figures, application.timeFigure());
            meter.reportUnfinished(figures, members.stream().mapToLong(Connection::unfinishedSince), measuredCycles);
        }
    }
}
