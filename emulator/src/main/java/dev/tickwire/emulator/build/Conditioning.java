package dev.tickwire.emulator.build;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.conditioner.Policers;
import dev.tickwire.core.conditioner.Shaper;
import dev.tickwire.core.conditioner.Shapers;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.FlowSwitch;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.buffer.BufferLimit;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.emulator.scenario.FlowKeys;
import dev.tickwire.emulator.scenario.QueueKeys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** What lies between a flow's source and its first node: its shaper, and then its policer. */
public final class Conditioning {

    private Conditioning() {}

    /** The profile of each member of a flow, if it is shaped. */
    public static Optional<Shaper.Profile> shaperOf(Flow flow) {
        Traffic.Part part = flow.part();
        return flow.settings()
                .find(FlowKeys.SHAPER)
                .filter(shaper -> !part.returning())
                .map(shaper -> shaper.factory().create(shaper.settings(), part.meanSize(), part.largestPacket()));
    }

    /** The policer of a flow, a port or a queue. */
    static Optional<Policer.Profile> policer(Settings owner, Fraction meanSize) {
        return owner.find(QueueKeys.POLICER).map(policer -> policer.factory().create(policer.settings(), meanSize));
    }

    /** Connects each flow's source to its first node, and gives the stages that this puts in between. */
    static List<Stage> connect(Site site, Function<Flow, Target> firstNode) {
        List<Target> entrances =
                new ArrayList<>(site.flows().stream().map(firstNode).toList());
        Optional<Stage> policers = police(site.flows(), entrances);
        Optional<Stage> shapers = shape(site.flows(), entrances, site.warmupCycles());
        site.flows()
                .forEach(flow -> flow.feed().connect(entrances.get(flow.index()).inputFrom(site.sources())));
        return Stream.concat(shapers.stream(), policers.stream()).toList();
    }

    private static Optional<Stage> police(List<Flow> flows, List<Target> entrances) {
        Policers policers = new Policers(flows.size());
        List<Integer> policed = new ArrayList<>();
        for (Flow flow : flows) {
            policer(flow.settings(), flow.part().meanSize())
                    .filter(profile -> !flow.part().returning())
                    .ifPresent(profile -> {
                        policers.add(flow.index(), flow.members(), profile);
                        policed.add(flow.index());
                    });
        }
        policers.connect(interpose(policers, policed, entrances));
        return policed.isEmpty() ? Optional.empty() : Optional.of(policers);
    }

    private static Optional<Stage> shape(List<Flow> flows, List<Target> entrances, long warmupCycles) {
        List<Shapers.Shaped> shaped = flows.stream()
                .flatMap(flow -> shaperOf(flow).map(profile -> shaped(flow, profile)).stream())
                .toList();
        Shapers shapers = new Shapers(flows.size(), shaped, warmupCycles);
        shapers.connect(
                interpose(shapers, shaped.stream().map(Shapers.Shaped::flow).toList(), entrances));
        return shaped.isEmpty() ? Optional.empty() : Optional.of(shapers);
    }

    /** Makes a stage the entrance of some flows, and gives the way on from it to their former entrances. */
    private static Outlet interpose(Stage stage, List<Integer> flows, List<Target> entrances) {
        Map<Integer, Outlet> onward = new LinkedHashMap<>();
        flows.forEach(
                flow -> onward.put(flow, entrances.set(flow, stage::inputFrom).inputFrom(stage)));
        return FlowSwitch.of(onward);
    }

    /** A few packets that can never pass are counted drops, but a flow of them is a mistake. */
    private static Shapers.Shaped shaped(Flow flow, Shaper.Profile profile) {
        if (flow.part().meanSize().compareTo(Fraction.of(profile.largestPacket())) > 0) {
            throw flow.settings()
                    .error(
                            FlowKeys.SHAPER,
                            "packets of up to " + flow.part().largestPacket() + " B can never pass a bucket of "
                                    + profile.largestPacket() + " B; make `burst` at least the largest packet");
        }
        BufferLimit limit = BufferLimit.of(flow.settings().get(FlowKeys.SHAPER).settings(), Shapers.LIMIT, 1);
        return new Shapers.Shaped(flow.name(), flow.index(), flow.members(), profile, limit);
    }
}
