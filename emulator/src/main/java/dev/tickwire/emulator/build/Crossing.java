package dev.tickwire.emulator.build;

import dev.tickwire.core.engine.Outlet;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.Marks;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/** A flow's way through a router, from the line card of one port to the output ports that it can reach. */
final class Crossing implements Transit {
    private final RouterBuilder router;
    private final Ingress ingress;
    private final Set<Target> outputs = new LinkedHashSet<>();
    private int enteringMembers;

    Crossing(RouterBuilder router, Ingress ingress) {
        this.router = router;
        this.ingress = ingress;
    }

    void leadTo(PortBuilder output) {
        outputs.add(output);
    }

    /** Counts members that enter the network here. */
    void admit(int members) {
        enteringMembers += members;
    }

    @Override
    public Outlet inputFrom(Stage producer) {
        return router.lineCards().input(ingress.number(), producer);
    }

    @Override
    public List<Target> onward() {
        return List.copyOf(outputs);
    }

    @Override
    public Optional<Line> line() {
        return ingress.lineRate().map(rate -> new Line(router.port(ingress.number()), enteringMembers));
    }

    @Override
    public OptionalLong fixedCycles() {
        return router.fabric().worstCaseCycles().equals(OptionalLong.of(0))
                ? OptionalLong.of(ingress.pipelineCycles())
                : OptionalLong.empty();
    }

    @Override
    public OptionalInt ingress() {
        return OptionalInt.of(ingress.number());
    }

    @Override
    public Marks marks() {
        return ingress.marks();
    }
}
