package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.engine.Rivals;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.FairTies;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Row;
import dev.tickwire.emulator.scenario.PortKeys;
import dev.tickwire.emulator.scenario.ScenarioKeys;
import dev.tickwire.emulator.topology.FlowRoute;
import dev.tickwire.emulator.topology.Node;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.agrona.collections.Int2IntHashMap;
import org.jspecify.annotations.Nullable;

/** Decides in what order each port and aggregator takes the packets of one cycle. */
public final class TieBreaking {
    private static final int OWN_INPUT = 0;

    private final boolean fairInRouters;
    private final boolean fairElsewhere;
    private final RandomStream random;
    private final Set<Stage> fair = Collections.newSetFromMap(new IdentityHashMap<>());

    TieBreaking(Settings scenario, RandomStream root) {
        Optional<ScenarioKeys.Ties> given = scenario.find(ScenarioKeys.TIES);
        fairInRouters = given.orElse(ScenarioKeys.Ties.FAIR) == ScenarioKeys.Ties.FAIR;
        fairElsewhere = fairInRouters && given.isPresent();
        random = root.fork("ties");
    }

    /** Whether a port has several inputs, and always takes their packets in the same order. */
    public boolean favoursAnInput(PortBuilder port) {
        List<Visit> visits = port.visits();
        return !fair.contains(port.port())
                && (visits.stream().anyMatch(visit -> sharedSender(visit) == null)
                        || visits.stream()
                                        .map(TieBreaking::sharedSender)
                                        .distinct()
                                        .count()
                                > 1);
    }

    /** Takes the ports and aggregators of one router, or of none, each in the order of ticking. */
    void apply(String owner, boolean isRouter, List<PortBuilder> ports, Collection<AggregatorBuilder> aggregators) {
        if (!(isRouter ? fairInRouters : fairElsewhere)) {
            return;
        }
        FairTies.Inputs own = isRouter ? FairTies.Inputs.INGRESS : FairTies.Inputs.SENDERS;
        ports.forEach(port -> apply(port.port(), port.visits(), own));
        aggregators.forEach(aggregator -> apply(aggregator.stage(), aggregator.visits(), own));
        if (ports.stream().anyMatch(port -> port.settings().given(PortKeys.MEMORY))) {
            Rivals rivals = new Rivals(random.fork("memory").fork(owner));
            ports.forEach(port -> rivals.add(port.port()));
        }
    }

    private void apply(Stage stage, List<Visit> visits, FairTies.Inputs own) {
        fair.add(stage);
        stage.breakTies(new FairTies(random.fork(stage.name()), inputs(visits, own)));
    }

    /** The flows that come from one port or aggregator are one input. */
    private static FairTies.Inputs inputs(List<Visit> visits, FairTies.Inputs own) {
        Map<Node, Integer> numbers = new HashMap<>();
        Map<Integer, Integer> inputOfFlow = new HashMap<>();
        for (Visit visit : visits) {
            Node sender = sharedSender(visit);
            if (sender != null) {
                inputOfFlow.put(visit.flow().index(), numbers.computeIfAbsent(sender, next -> -1 - numbers.size()));
            }
        }
        if (inputOfFlow.isEmpty()) {
            return own;
        }
        Int2IntHashMap table = new Int2IntHashMap(OWN_INPUT);
        table.putAll(inputOfFlow);
        return (rows, row) -> {
            int input = table.get(Row.flow(rows, row));
            return input == OWN_INPUT ? own.of(rows, row) : input;
        };
    }

    /** The port or aggregator from which the flow comes, or null if it comes from its source or a fabric. */
    private static @Nullable Node sharedSender(Visit visit) {
        List<FlowRoute.Step> before = visit.step().previous();
        Node node = before.isEmpty() ? null : before.get(0).node();
        if (node instanceof Node.Entrance && !before.get(0).previous().isEmpty()) {
            return before.get(0).previous().get(0).node();
        }
        return node instanceof Node.Port || node instanceof Node.Aggregator ? node : null;
    }
}
