package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.HeaderField;
import dev.tickwire.core.stats.Metrics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Adds the settings that all sources share. A source that uses none of them runs as it is, with nothing round it. */
public final class Controls {
    private enum Response {
        CONFORM,
        IGNORE
    }

    private static final Param<Response> ON_WARNING = Param.choice(
                    "on_warning", "Whether it holds back when a port warns that it is too fast", Response.class)
            .orElse("conform");

    public static final Param<Long> JITTER = Param.time(
                    "jitter", "Puts each packet off by a random time up to this, which breaks a fixed phase")
            .orElse("0");

    private Controls() {}

    /** The same kind of source, with a lifetime, a schedule, an envelope, jitter and a response to warnings. */
    public static Algorithm<Traffic.Factory> openLoop(Algorithm<Traffic.Factory> type) {
        return extend(type, List.of(Envelope.INTERVAL, ON_WARNING, JITTER));
    }

    /** The same kind of source, with a schedule of markings, and a {@link Lifetime} and {@link #JITTER} that it must keep to by itself. */
    public static Algorithm<Traffic.Factory> closedLoop(Algorithm<Traffic.Factory> type) {
        return extend(type, List.of(JITTER));
    }

    private static Algorithm<Traffic.Factory> extend(Algorithm<Traffic.Factory> type, List<Param<?>> more) {
        return new Algorithm<>(
                type.name(),
                type.summary(),
                Stream.of(type.params(), Lifetime.PARAMS, Schedule.PARAMS, more)
                        .flatMap(List::stream)
                        .toList(),
                (settings, context) -> control(type.factory().create(settings, context), settings));
    }

    private static Traffic control(Traffic traffic, Settings settings) {
        Lifetime lifetime = Lifetime.of(settings);
        Traffic.Part whole = sum(traffic.parts());
        Schedule schedule = Schedule.of(settings, whole);
        Function<Origin, Source> sources = schedule.changesRate() ? retimed(traffic, schedule) : traffic::open;
        long jitter = settings.get(JITTER);
        if (jitter > 0 && !traffic.isClosedLoop()) {
            Function<Origin, Source> punctual = sources;
            sources = origin -> new JitteredSource(punctual.apply(origin), jitter, origin);
        }
        if (settings.given(Envelope.INTERVAL)) {
            sources = sources.andThen(Envelope.of(settings, whole)::around);
        }
        if (settings.get(ON_WARNING) == Response.IGNORE) {
            sources = sources.andThen(Controls::deaf);
        }
        if (lifetime.ends() && !traffic.isClosedLoop()) {
            sources = sources.andThen(lifetime::limit);
        }
        if (schedule.changesMarking()) {
            sources = sources.compose(origin -> origin.markedBy(schedule));
        }
        Fraction speed = schedule.changesRate() ? schedule.meanSpeed(lifetime) : Fraction.ONE;
        Traffic.Pace pace =
                jitter > 0 && traffic.pace() == Traffic.Pace.PERIODIC ? Traffic.Pace.STATIONARY : traffic.pace();
        return new Controlled(
                traffic,
                schedule.changesRate() ? Traffic.Pace.CHANGING : pace,
                traffic.parts().stream().map(part -> part.atSpeed(speed)).toList(),
                sources,
                traffic.ends() || lifetime.ends() || schedule.ends());
    }

    /** The rate and mean size of all the parts together. */
    private static Traffic.Part sum(List<Traffic.Part> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Fraction bytes = Fraction.ZERO;
        double packets = 0;
        for (Traffic.Part part : parts) {
            if (part.meanRate().signum() > 0) {
                bytes = bytes.plus(part.meanRate());
                packets += part.meanRate().dividedBy(part.meanSize()).doubleValue();
            }
        }
        return Traffic.Part.whole(bytes, packets == 0 ? Fraction.ONE : Fraction.of(bytes.doubleValue() / packets), 0);
    }

    private static Function<Origin, Source> retimed(Traffic traffic, Schedule schedule) {
        if (traffic instanceof Retimable retimable) {
            return retimable.following(schedule);
        }
        double workPerPeriod = schedule.workPerPeriod().doubleValue();
        return origin -> new WarpedSource(traffic.open(origin), schedule, workPerPeriod, origin.startCycle());
    }

    private static Source deaf(Source source) {
        return new ForwardingSource(source) {
            @Override
            public void warned(long excessCycles, long now) {
                // A misbehaving source goes on as before.
            }
        };
    }

    private record Controlled(
            Traffic traffic, Pace pace, List<Part> parts, Function<Origin, Source> sources, boolean ends)
            implements Traffic {
        @Override
        public Source open(Origin origin) {
            return sources.apply(origin);
        }

        @Override
        public boolean isClosedLoop() {
            return traffic.isClosedLoop();
        }

        @Override
        public Map<HeaderField, String> unreadHeaders() {
            return traffic.unreadHeaders();
        }

        @Override
        public void report(Metrics figures, long measuredCycles) {
            traffic.report(figures, measuredCycles);
        }
    }
}
