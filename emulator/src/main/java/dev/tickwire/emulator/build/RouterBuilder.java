package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.fabric.Egress;
import dev.tickwire.core.fabric.Fabric;
import dev.tickwire.core.linecard.EgressTimes;
import dev.tickwire.core.linecard.LineCard;
import dev.tickwire.core.linecard.LineCards;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.scenario.NetworkKeys;
import dev.tickwire.emulator.topology.FlowRoute.Step;
import dev.tickwire.emulator.topology.Forwarding;
import dev.tickwire.emulator.topology.MemoryGuard;
import dev.tickwire.emulator.topology.Node;
import dev.tickwire.emulator.topology.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A router in the plan: first the flows are booked, then it is built round its output ports, then connected. */
public final class RouterBuilder {
    private final Topology.Router router;
    private final Wiring wiring;
    private final Fraction fastestLine;
    private final List<LineCardBuilder> inputs = new ArrayList<>();
    private final List<PortBuilder> outputs = new ArrayList<>();
    private final EgressTimes egressTimes;

    /** Those between the fabric and an output port, and the first of them that each of their flows joins. */
    private final Set<AggregatorBuilder> aggregators = new LinkedHashSet<>();

    private final Map<Integer, Node> aggregatorOfFlow = new HashMap<>();
    private @Nullable LineCards lineCards;
    private @Nullable Fabric fabric;

    RouterBuilder(Topology.Router router, Topology topology, Wiring wiring) {
        MemoryGuard.require(0, router.settings());
        this.router = router;
        this.wiring = wiring;
        Fraction fastest = Fraction.ZERO;
        for (Topology.RouterPort port : router.ports()) {
            fastest = fastest.max(port.output().rate()).max(topology.incomingRate(port));
            PortBuilder output = wiring.port(port.output());
            outputs.add(output);
            inputs.add(new LineCardBuilder(port, output));
        }
        fastestLine = fastest;
        egressTimes = new EgressTimes(router.name() + ".egress");
    }

    /** Books a flow's step at one of its line cards. */
    void book(Flow flow, Node.LineCard card, Step step) {
        input(card).book(flow);
        for (Step at = step;
                !at.next().isEmpty() && at.next().get(0).node() instanceof Node.Aggregator node;
                at = at.next().get(0)) {
            aggregatorOfFlow.putIfAbsent(flow.index(), node);
            aggregators.add(wiring.aggregator(node));
        }
    }

    /** Gives its stages, in the order in which they tick. Its aggregators must have been built. */
    List<Stage> build(Site site, Forwarding forwarding) {
        List<Stage> ports = new ArrayList<>();
        List<LineCard> cards = new ArrayList<>();
        for (PortBuilder output : outputs) {
            MemoryGuard.require(0, router.settings());
            ports.add(output.build(site));
        }
        inputs.forEach(input -> cards.add(input.build(site.warmupCycles())));
        lineCards = new LineCards(router.name() + ".ingress", cards, forwarding.table(router));
        Choice<Fabric.Factory> choice = router.settings().get(NetworkKeys.FABRIC);
        fabric = choice.factory().create(choice.settings(), chassis(site));
        List<Stage> stages = new ArrayList<>(List.of(lineCards, fabric, egressTimes));
        for (AggregatorBuilder aggregator : aggregators) {
            if (fabric.watchesOutputs()) {
                throw router.settings()
                        .error(
                                NetworkKeys.FABRIC,
                                "back-pressure cannot see the packets that wait in the aggregator "
                                        + Names.quote(aggregator.name())
                                        + "; turn it off, or put the aggregator in another router");
            }
            stages.add(aggregator.stage());
        }
        stages.addAll(ports);
        return stages;
    }

    private Fabric.Chassis chassis(Site site) {
        return new Fabric.Chassis(
                router.name() + ".fabric",
                fastestLine,
                inputs.stream().map(LineCardBuilder::buffer).toList(),
                outputs.stream().<Egress>map(EgressRoom::new).toList(),
                site.warmupCycles(),
                site.random().fork("fabric").fork(router.name()));
    }

    /** Rings that no packet would take are left out, since a loop of rings makes its stages tick together. */
    void connect() {
        lineCards().connect(fabric().inputFrom(lineCards()));
        for (int number = 0; number < outputs.size(); number++) {
            PortBuilder output = outputs.get(number);
            if (!output.visits().isEmpty()) {
                fabric().connect(number, wiring.byFlow(output.visits(), this::afterFabric, fabric()));
                output.port().connect(wiring.onward(output.visits(), output.port()));
                egressTimes.add(output.port().backlog().meter().stays());
                if (fabric().watchesOutputs()) {
                    fabric().couple(output.port());
                }
            }
        }
    }

    void breakTies(TieBreaking ties) {
        ties.apply(router.name() + ".egress", true, outputs, aggregators);
    }

    private Node afterFabric(Visit visit) {
        return aggregatorOfFlow.getOrDefault(visit.flow().index(), visit.step().node());
    }

    public LineCardBuilder input(Node.LineCard card) {
        return inputs.get(card.id().number());
    }

    LineCards lineCards() {
        return Objects.requireNonNull(lineCards);
    }

    public Fabric fabric() {
        return Objects.requireNonNull(fabric);
    }
}
