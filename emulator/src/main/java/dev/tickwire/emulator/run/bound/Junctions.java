package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.port.framing.Framing;
import dev.tickwire.core.port.scheduler.Guarantee;
import dev.tickwire.emulator.build.AggregatorBuilder;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.Transit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The junctions of a plan, each made when the first flow comes to it. */
final class Junctions {
    private final Formats formats;
    private final List<Junction> all = new ArrayList<>();
    private final Map<PortBuilder, PortQueues> ports = new HashMap<>();
    private final Map<PortBuilder, Junction> inputLines = new HashMap<>();
    private final Map<AggregatorBuilder, Junction> merges = new HashMap<>();
    private final int largestPacket;

    Junctions(Plan plan) {
        formats = new Formats(plan.settings().clockHz());
        largestPacket = plan.flows().stream()
                .mapToInt(flow -> flow.part().largestPacket())
                .max()
                .orElse(0);
    }

    PortQueues of(PortBuilder port) {
        return ports.computeIfAbsent(port, absent -> new PortQueues(port, formats, all::add));
    }

    Hop hop(Flow flow, AggregatorBuilder aggregator) {
        Junction merge = merges.computeIfAbsent(aggregator, absent -> register(new Merge(aggregator, formats)));
        return new Hop(flow, merge, flow.members() / aggregator.entryOf(flow).inputs(), 0);
    }

    Hop hop(Flow flow, Transit transit) {
        OptionalLong cycles = transit.fixedCycles();
        if (cycles.isEmpty()) {
            String obstacle = "it crosses a crossbar, where the wait has no bound; use the fabric `output-queued`";
            return new Hop(flow, register(Junction.blocking(obstacle)), 1, 0);
        }
        return transit.line()
                .map(line -> new Hop(
                        flow,
                        inputLines.computeIfAbsent(line.port(), port -> register(inputLine(port))),
                        line.members(),
                        cycles.getAsLong()))
                .orElseGet(() -> new Hop(flow, register(Junction.each(arrival -> arrival)), 1, cycles.getAsLong()));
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
