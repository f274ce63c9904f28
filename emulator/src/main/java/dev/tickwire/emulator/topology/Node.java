package dev.tickwire.emulator.topology;

import dev.tickwire.core.aggregator.Merger;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.linecard.Destinations;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.scenario.AggregatorKeys;
import dev.tickwire.emulator.scenario.PortKeys;
import dev.tickwire.emulator.topology.Topology.PortId;
import dev.tickwire.emulator.topology.Topology.RouterPort;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A place that packets pass. A node is equal only to itself. */
public sealed interface Node {
    /** An output port: a router's, a host's, or one that stands alone. */
    final class Port implements Node {
        private final String name;
        private final Fraction rate;
        private final long delayCycles;
        private final Settings settings;

        Port(String name, Fraction rate, Settings settings) {
            this(name, rate, settings.get(PortKeys.DELAY), settings);
        }

        Port(String name, Fraction rate, long delayCycles, Settings settings) {
            this.name = name;
            this.rate = rate;
            this.delayCycles = delayCycles;
            this.settings = settings;
        }

        public String name() {
            return name;
        }

        /** Bytes per cycle. */
        public Fraction rate() {
            return rate;
        }

        /** The delay of the connection from it to the next node. */
        public long delayCycles() {
            return delayCycles;
        }

        public Settings settings() {
            return settings;
        }
    }

    /** A stage that joins flows into one, in front of a port. */
    final class Aggregator implements Node {
        private final String name;
        private final Choice<Merger.Factory> type;

        Aggregator(String name, Choice<Merger.Factory> type) {
            this.name = name;
            this.type = type;
        }

        public String name() {
            return name;
        }

        public Choice<Merger.Factory> type() {
            return type;
        }

        /** The bytes per cycle of which reservations are shares: its own, or else the next port's. */
        public Fraction rate(@Nullable Port next) {
            return type.settings()
                    .find(AggregatorKeys.RATE)
                    .or(() -> Optional.ofNullable(next).map(Port::rate))
                    .orElseThrow(
                            () -> type.settings()
                                    .error(
                                            "no port follows the aggregator " + Names.quote(name)
                                                    + "; put one after it in the path, or give it the `rate` of which reservations are shares"));
        }
    }

    /** The input side of a router's port, and the way from there across the fabric. */
    final class LineCard implements Node {
        private final PortId id;
        private final Settings settings;

        LineCard(PortId id, Settings settings) {
            this.id = id;
            this.settings = settings;
        }

        public PortId id() {
            return id;
        }

        public Settings settings() {
            return settings;
        }
    }

    /** Where one flow enters the routers: each packet gets its destination, and goes to its member's edge port. */
    final class Entrance implements Node {
        private final List<Senders> senders;
        private final Destinations destinations;

        Entrance(List<Senders> senders, Destinations destinations) {
            this.senders = senders;
            this.destinations = destinations;
        }

        List<Senders> senders() {
            return senders;
        }

        public Destinations destinations() {
            return destinations;
        }

        /** A value for each member, from the port at which it enters. */
        public <T> List<T> byMember(Function<RouterPort, T> ofEntry) {
            return Senders.byMember(senders, alike -> ofEntry.apply(alike.entry()));
        }
    }
}
