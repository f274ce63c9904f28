package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.fabric.Egress;
import dev.tickwire.core.fabric.Fabric;
import dev.tickwire.core.linecard.EgressTimes;
import dev.tickwire.core.linecard.LineCard;
import dev.tickwire.core.linecard.LineCards;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.topology.Forwarding;
import dev.tickwire.emulator.topology.MemoryGuard;
import dev.tickwire.emulator.topology.NetworkKeys;
import dev.tickwire.emulator.topology.Topology;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A router in the plan: first the flows are booked, then it is built round its output ports, then connected. */
final class RouterBuilder {
    private final Topology.Router router;
    private final Fraction fastestLine;
    private final List<Ingress> inputs;
    private final List<PortBuilder> outputs;
    private final EgressTimes egressTimes;
    private @Nullable LineCards lineCards;
    private @Nullable Fabric fabric;

    RouterBuilder(Topology.Router router, Topology topology) {
        MemoryGuard.require(0, router.settings());
        this.router = router;
        fastestLine = router.ports().stream()
                .map(port -> port.rate().max(topology.incomingRate(port)))
                .reduce(Fraction.ZERO, Fraction::max);
        inputs = router.ports().stream().map(Ingress::new).toList();
        outputs = router.ports().stream()
                .map(port ->
                        new PortBuilder(port.name(), port.rate(), port.egress().get(PortBuilder.DELAY), port.egress()))
                .toList();
        egressTimes = new EgressTimes(router.name() + ".egress");
    }

    /** Books a flow at the line card of a port. */
    Crossing enter(int port, Flow flow) {
        inputs.get(port).book(flow);
        return new Crossing(this, inputs.get(port));
    }

    /** Gives its stages, in the order in which they tick. */
    List<Stage> build(Site site, Forwarding forwarding) {
        List<Stage> ports = new ArrayList<>();
        for (PortBuilder output : outputs) {
            MemoryGuard.require(0, router.settings());
            ports.add(output.build(site));
        }
        List<LineCard> cards = inputs.stream()
                .map(input -> input.build(port(input.number()).framing()))
                .toList();
        lineCards = new LineCards(router.name() + ".ingress", cards, forwarding.table(router));
        Choice<Fabric.Factory> choice = router.settings().get(NetworkKeys.FABRIC);
        fabric = choice.factory().create(choice.settings(), chassis(site));
        return Stream.concat(Stream.of(lineCards, fabric, egressTimes), ports.stream())
                .toList();
    }

    private Fabric.Chassis chassis(Site site) {
        return new Fabric.Chassis(
                router.name() + ".fabric",
                fastestLine,
                inputs.stream().map(Ingress::buffer).toList(),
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
                fabric().connect(number, output.inputFrom(fabric()));
                output.port()
                        .connect(
                                egressTimes.timing(Visit.onward(output.visits(), output.port()), output.delayCycles()));
                if (fabric().watchesOutputs()) {
                    fabric().couple(output.port());
                }
            }
        }
    }

    PortBuilder port(int number) {
        return outputs.get(number);
    }

    List<PortBuilder> ports() {
        return outputs;
    }

    LineCards lineCards() {
        return Objects.requireNonNull(lineCards);
    }

    Fabric fabric() {
        return Objects.requireNonNull(fabric);
    }
}
