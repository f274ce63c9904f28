package dev.tickwire.emulator.build;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.core.math.Fraction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The ports and aggregators that stand alone, and the flows that pass through them by {@code path}. */
final class Paths {
    static final Param<Map<String, Settings>> PORTS = Param.named(
                    "ports", "Output ports that stand alone", Keys.join(List.of(PortBuilder.RATE), PortBuilder.KEYS))
            .orElse("{}");

    private static final Param<List<String>> PATH = Param.text(
                    "path", "The ports and aggregators that it passes, in order")
            .list()
            .optional("needed");
    private static final Param<List<String>> RETURN_PATH = Param.text(
                    "return_path", "The ports that its acknowledgements pass")
            .list()
            .optional("a FIFO twin of each port on its path, named PORT.reverse");
    static final List<Param<?>> FLOW_KEYS = List.of(PATH, RETURN_PATH);

    private final Map<String, PortBuilder> ports = new LinkedHashMap<>();
    private final Map<String, AggregatorBuilder> aggregators = new LinkedHashMap<>();
    private final List<Trip> trips = new ArrayList<>();
    private int booked;

    Paths(Settings scenario) {
        scenario.get(PORTS)
                .forEach((name, port) -> ports.put(
                        name, new PortBuilder(name, port.get(PortBuilder.RATE), port.get(PortBuilder.DELAY), port)));
        scenario.get(AggregatorBuilder.AGGREGATORS).forEach((name, aggregator) -> {
            if (ports.containsKey(name)) {
                throw aggregator.settings().error(Names.quote(name) + " is already the name of a port; rename one");
            }
            aggregators.put(name, new AggregatorBuilder(name, aggregator, this::flowsAt));
        });
    }

    Route route(Settings flow) {
        List<Target> forward = stations(flow, PATH);
        List<PortBuilder> forwardPorts = Trip.only(PortBuilder.class, forward);
        return new Route() {
            @Override
            public Fraction lineRate() {
                if (forwardPorts.isEmpty()) {
                    AggregatorBuilder first =
                            Trip.only(AggregatorBuilder.class, forward).get(0);
                    return first.givenRate().orElseThrow(first::lacksRate);
                }
                return forwardPorts.get(0).rate();
            }

            @Override
            public Target lay(Flow laid, Target sink) {
                Trip trip = new Trip(laid, laid.part().returning() ? wayBack(flow, forwardPorts) : forward, sink);
                trips.add(trip);
                Trip.only(AggregatorBuilder.class, trip.stations()).forEach(aggregator -> aggregator.book(trip));
                return trip.stations().get(0);
            }
        };
    }

    /** The ports with their flows booked. Ask only once all flows are laid: an aggregate's claim is the sum of theirs. */
    List<PortBuilder> ports() {
        for (; booked < trips.size(); booked++) {
            Trip trip = trips.get(booked);
            for (PortBuilder port : Trip.only(PortBuilder.class, trip.stations())) {
                port.book(new Visit(trip.flow(), trip.claimAt(port), Fraction.ONE, trip.after(port)));
            }
        }
        return List.copyOf(ports.values());
    }

    /** Those that some flow passes. */
    List<AggregatorBuilder> aggregators() {
        return aggregators.values().stream().filter(AggregatorBuilder::isUsed).toList();
    }

    private List<Flow> flowsAt(PortBuilder port) {
        return trips.stream()
                .filter(trip -> trip.stations().contains(port))
                .map(Trip::flow)
                .toList();
    }

    private List<Target> stations(Settings flow, Param<List<String>> key) {
        List<String> names = flow.find(key).orElse(List.of());
        if (names.isEmpty()) {
            throw flow.error(key, "this flow has no way to go; give it a " + key.name() + " such as [out]");
        }
        Set<Target> stations = new LinkedHashSet<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            Target station = ports.containsKey(name) ? ports.get(name) : aggregators.get(name);
            if (station == null) {
                throw new BadInput(flow.place(key, i), unknown(name));
            }
            if (!stations.add(station)) {
                throw new BadInput(
                        flow.place(key, i), "the path loops: it passes " + Names.quote(name) + " twice; remove one");
            }
        }
        return List.copyOf(stations);
    }

    private String unknown(String name) {
        Set<String> known = new LinkedHashSet<>(ports.keySet());
        known.addAll(aggregators.keySet());
        return (aggregators.isEmpty() ? "unknown port " : "unknown port or aggregator ") + Names.quote(name) + "; "
                + Suggestions.didYouMean(name, known);
    }

    private List<Target> wayBack(Settings flow, List<PortBuilder> forward) {
        if (flow.given(RETURN_PATH) || forward.isEmpty()) {
            return stations(flow, RETURN_PATH);
        }
        List<Target> back = new ArrayList<>();
        for (PortBuilder port : forward) {
            back.add(
                    0,
                    ports.computeIfAbsent(
                            port.name() + ".reverse",
                            name -> new PortBuilder(
                                    name, port.rate(), port.delayCycles(), Settings.of(PortBuilder.KEYS, Map.of()))));
        }
        return back;
    }
}
