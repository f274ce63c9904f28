package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.emulator.capture.TraceTraffic;
import dev.tickwire.emulator.scenario.FlowKeys;
import dev.tickwire.emulator.scenario.QueueKeys;
import dev.tickwire.emulator.scenario.ScenarioKeys;
import dev.tickwire.emulator.scenario.header.FlowHeaders;
import dev.tickwire.emulator.topology.Addressing;
import dev.tickwire.emulator.topology.FlowRoute;
import dev.tickwire.emulator.topology.MemoryGuard;
import dev.tickwire.emulator.topology.RoutePlanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Reads the entries under {@code flows}. */
final class FlowEntries {
    private static final int MAX_REPORTED_FLOWS = 200_000;

    private final Map<String, Place> names = new HashMap<>();
    private final Function<Settings, RoutePlanner> routes;
    private final long warmupCycles;
    private final Consumer<String> warnings;
    private int reported;
    private long members;

    private FlowEntries(Function<Settings, RoutePlanner> routes, long warmupCycles, Consumer<String> warnings) {
        this.routes = routes;
        this.warmupCycles = warmupCycles;
        this.warnings = warnings;
    }

    static List<FlowEntry> read(Settings scenario, Function<Settings, RoutePlanner> routes, Consumer<String> warnings) {
        List<Settings> entries = scenario.get(ScenarioFile.FLOWS);
        if (entries.isEmpty()) {
            throw scenario.error(ScenarioFile.FLOWS, "there are no flows; list at least one, with a name and a source");
        }
        FlowEntries reader = new FlowEntries(routes, scenario.get(ScenarioKeys.WARMUP), warnings);
        return entries.stream().map(reader::entry).toList();
    }

    private FlowEntry entry(Settings settings) {
        String name = settings.get(FlowKeys.NAME);
        RoutePlanner route = routes.apply(settings);
        Choice<Traffic.Factory> source = settings.get(SourceTypes.SOURCE);
        long count = settings.get(FlowKeys.COUNT) * route.entrances();
        Traffic traffic = source.factory()
                .create(
                        source.settings(),
                        new Traffic.Context(
                                route.lineRate(),
                                warmupCycles,
                                warnings,
                                (int) Math.min(count, FlowKeys.MAX_FLOWS),
                                route.senders(),
                                route::receivers));
        FlowHeaders headers = new FlowHeaders(settings, traffic.parts().get(0).protocol(), reported, members);
        members += count * traffic.parts().size();
        if (members > FlowKeys.MAX_FLOWS) {
            throw settings.error(FlowKeys.COUNT, "this passes the limit of 4,000,000 flows in a scenario");
        }
        MemoryGuard.requireFlows(members, settings);
        boolean twoWay = traffic.parts().stream().anyMatch(Traffic.Part::returning);
        List<Flow> flows = new ArrayList<>();
        for (Traffic.Part part : traffic.parts()) {
            flows.add(flow(
                    part.name().isEmpty() ? name : name + "/" + part.name(),
                    (int) count,
                    settings,
                    part,
                    headers,
                    route,
                    twoWay));
        }
        return new FlowEntry(name, settings, (int) count, traffic, flows);
    }

    private static Addressing addressing(Settings flow) {
        if (!Remarks.isReplayed(flow)) {
            return Addressing.NONE;
        }
        return TraceTraffic.numbersNodes(flow.get(SourceTypes.SOURCE).settings())
                ? Addressing.NUMBERS
                : Addressing.ADDRESSES;
    }

    private Flow flow(
            String name,
            int count,
            Settings settings,
            Traffic.Part part,
            FlowHeaders headers,
            RoutePlanner planner,
            boolean twoWay) {
        Place earlier = names.put(name, settings.place(FlowKeys.NAME));
        if (earlier != null) {
            throw settings.error(
                    FlowKeys.NAME,
                    "the flow " + Names.quote(name) + " is already defined at " + earlier
                            + "; rename one, or use `count` for several alike");
        }
        if (reported == MAX_REPORTED_FLOWS) {
            throw settings.error("this passes the limit of 200,000 named flows; use `count` for flows that are alike");
        }
        int index = reported++;
        // What the flow reserves is for its data, not for what comes back.
        Settings share = part.returning() ? QueueKeys.NO_SETTINGS : settings;
        Claim claim = Claim.of(name, count, share, part.meanSize());
        FlowRoute route = planner.route(part, count, twoWay, addressing(settings));
        return new Flow(index, name, count, settings, part, claim, headers.feed(index, part, count), route, twoWay);
    }
}
