package dev.tickwire.core.testing;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Context;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.source.Controls;
import dev.tickwire.core.source.Feed;
import dev.tickwire.core.source.Lifetime;
import dev.tickwire.core.source.Origin;
import dev.tickwire.core.source.Source;
import dev.tickwire.core.source.SyntheticSources;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.core.transport.TcpSources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A flow of a {@link Testbed}: packets at given cycles, or else those of a real source. */
public final class TestFlow {
    private static final Registry<Traffic.Factory> SOURCES = Registry.of(
            "source",
            Stream.concat(
                            SyntheticSources.TYPES.stream().map(Controls::openLoop),
                            TcpSources.TYPES.stream().map(Controls::closedLoop))
                    .toList());

    /** The peak rate of a bursty source that gives none, in bytes per cycle. */
    private static final Fraction LINE_RATE = Fraction.of(10_000);

    private record Arrival(long cycle, int size) {}

    private final String name;
    private final Context context;
    private final List<Arrival> arrivals = new ArrayList<>();
    private @Nullable Choice<Traffic.Factory> source;
    private IntFunction<Headers> headers = member -> ipv4(0);
    private Colour colour = Colour.GREEN;
    private int members = 1;
    private long warningCycle = Cycles.NEVER;
    private long excessCycles;

    TestFlow(String name, Context context) {
        this.name = name;
        this.context = context;
    }

    /** Each member sends packets of these sizes in that cycle. Cycles must not go back. */
    public TestFlow arrive(long cycle, int... sizes) {
        Arrays.stream(sizes).forEach(size -> arrivals.add(new Arrival(cycle, size)));
        return this;
    }

    /** Takes the keys of a source, {@code type} among them. */
    public TestFlow source(String keys) {
        source = Written.choice(SOURCES, "{" + keys + "}", context);
        return this;
    }

    public TestFlow members(int count) {
        members = count;
        return this;
    }

    public TestFlow colour(Colour startingColour) {
        colour = startingColour;
        return this;
    }

    /** The whole ToS octet: the DSCP, and then two bits of ECN. */
    public TestFlow trafficClass(int octet) {
        return headers(member -> ipv4(octet));
    }

    public TestFlow headers(IntFunction<Headers> ofMember) {
        headers = ofMember;
        return this;
    }

    /** Its source hears in that cycle that it is so far ahead of its reservation. */
    public TestFlow warned(long cycle, long excess) {
        warningCycle = cycle;
        excessCycles = excess;
        return this;
    }

    public String name() {
        return name;
    }

    public int members() {
        return members;
    }

    /** A new instance of its traffic, since one serves only one run. */
    public Traffic traffic(long warmupCycles) {
        if (source == null) {
            return script();
        }
        Traffic traffic = source.factory()
                .create(source.settings(), new Traffic.Context(LINE_RATE, warmupCycles, warning -> {}, members));
        return warningCycle == Cycles.NEVER
                ? traffic
                : new Opened(traffic.parts(), origin -> new Warned(traffic.open(origin)));
    }

    long startCycle() {
        return source == null ? 0 : source.settings().get(Lifetime.START);
    }

    Feed feed(int index) {
        return new Feed(
                index,
                IntStream.range(0, members).mapToObj(headers).toList(),
                colour,
                traffic(0).parts().get(0).extent());
    }

    private static Headers ipv4(int trafficClass) {
        Headers headers = new Headers();
        headers.ipVersion = 4;
        headers.trafficClass = trafficClass;
        return headers;
    }

    private Traffic script() {
        int largest = arrivals.stream().mapToInt(Arrival::size).max().orElse(1);
        return new Opened(List.of(Traffic.Part.whole(Fraction.ZERO, Fraction.of(largest), largest)), Script::new);
    }

    private record Opened(List<Part> parts, Function<Origin, Source> sources) implements Traffic {
        @Override
        public Source open(Origin origin) {
            return sources.apply(origin);
        }
    }

    private final class Script implements Source {
        private final Origin origin;
        private int next;

        Script(Origin origin) {
            this.origin = origin;
        }

        @Override
        public long nextCycle() {
            return next < arrivals.size() ? arrivals.get(next).cycle() : Cycles.NEVER;
        }

        @Override
        public void fire(long now) {
            origin.send(arrivals.get(next++).size(), now);
        }
    }

    private final class Warned implements Source {
        private final Source inner;
        private long due = warningCycle;

        Warned(Source inner) {
            this.inner = inner;
        }

        @Override
        public long nextCycle() {
            return Math.min(due, inner.nextCycle());
        }

        @Override
        public void fire(long now) {
            if (now == due) {
                due = Cycles.NEVER;
                inner.warned(excessCycles, now);
            } else {
                inner.fire(now);
            }
        }
    }
}
