package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.port.framing.Framing;
import dev.tickwire.core.port.scheduler.Guarantee;
import dev.tickwire.emulator.build.AggregatorBuilder;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.RouterBuilder;
import dev.tickwire.emulator.build.Wiring;
import dev.tickwire.emulator.topology.FlowRoute;
import dev.tickwire.emulator.topology.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The junctions of a plan, each made when the first flow comes to it. */
final class Junctions {
    private final Wiring wiring;
    private final Formats formats;
    private final List<Junction> all = new ArrayList<>();
    private final Map<PortBuilder, PortQueues> ports = new HashMap<>();
    private final Map<PortBuilder, Junction> inputLines = new HashMap<>();
    private final Map<AggregatorBuilder, Junction> merges = new HashMap<>();
    private final int largestPacket;

    Junctions(Plan plan) {
        wiring = plan.wiring();
        formats = new Formats(plan.settings().clockHz());
        largestPacket = plan.flows().stream()
                .mapToInt(flow -> flow.part().largestPacket())
                .max()
                .orElse(0);
    }

    PortQueues of(Node.Port node) {
        return ports.computeIfAbsent(wiring.port(node), port -> new PortQueues(port, formats, all::add));
    }

    /** The flow's hop through a node that is no output port. */
    Hop hop(Flow flow, FlowRoute.Step step) {
        if (step.node() instanceof Node.Aggregator node) {
            return hop(flow, wiring.aggregator(node));
        }
        // The members that enter by one line may belong to any of the flow's aggregates.
        int members = step.aggregate() == null ? step.memberCount() : flow.members();
        return step.node() instanceof Node.LineCard card ? hop(flow, card, members) : delay(flow, 0);
    }

    /** What the policer of a line card may write on packets. */
    Marks marksOf(Node.LineCard card) {
        return wiring.router(card).input(card).marks();
    }

    private Hop hop(Flow flow, AggregatorBuilder aggregator) {
        Junction merge = merges.computeIfAbsent(aggregator, absent -> register(new Merge(aggregator, formats)));
        return new Hop(flow, merge, flow.members() / aggregator.entryOf(flow).inputs(), 0);
    }

    private Hop hop(Flow flow, Node.LineCard card, int members) {
        RouterBuilder router = wiring.router(card);
        if (!router.fabric().worstCaseCycles().equals(OptionalLong.of(0))) {
            String obstacle = "it crosses a crossbar, where the wait has no bound; use the fabric `output-queued`";
            return new Hop(flow, register(Junction.blocking(obstacle)), 1, 0);
        }
        long cycles = router.input(card).pipelineCycles();
        return router.input(card)
                .line()
                .map(line -> new Hop(
                        flow, inputLines.computeIfAbsent(line, port -> register(inputLine(port))), members, cycles))
                .orElseGet(() -> delay(flow, cycles));
    }

    private Hop delay(Flow flow, long cycles) {
        return new Hop(flow, register(Junction.each(arrival -> arrival)), 1, cycles);
    }

    private Junction inputLine(PortBuilder port) {
        String place = "the line into port " + Names.quote(port.name());
        if (!port.framing().equals(Framing.NONE)) {
            return Junction.blocking(place + " has `framing`, which no bound allows for; leave it out");
        }
        return new Line(
                Guarantee.ofLine(port.rate(), largestPacket),
                true,
                new Line.Wording(() -> place, "raise the port's", "let it enter by another port", formats));
    }

    private Junction register(Junction junction) {
        all.add(junction);
        return junction;
    }

    void solve() {
        Junction.solveAll(all);
    }
}
