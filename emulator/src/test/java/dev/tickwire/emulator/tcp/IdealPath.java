package dev.tickwire.emulator.tcp;

import dev.tickwire.core.engine.Outlet;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.transport.Segment;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs one TCP source over a path that takes 50 cycles each way whatever the load, and loses or marks the packets that
 * a test chooses. A cycle is a millisecond, and a segment 100 bytes.
 */
final class IdealPath {
    private static final int ONE_WAY_CYCLES = 50;
    private static final int MSS = 100;
    private static final int LOGGED_PACKETS = 1000;

    private final ScenarioFile scenario;
    private final Map<Long, List<Long>> segmentsByCycle = new TreeMap<>();
    private final List<String> acks = new ArrayList<>();
    private Predicate<Packet> loses = packet -> false;
    private int logged;

    /** Takes the keys of the source, and any changes to the scenario. */
    IdealPath(String source, String... assignments) {
        scenario = Scenarios.parse("""
                clock: 1 kHz
                duration: 1000 s
                ports: {unused: {rate: 1 B/cycle}}
                flows: [{name: f, path: [unused], source: {mss: 100 B, %s}}]
                """.formatted(source), assignments);
    }

    static Segment header(Packet packet) {
        return Objects.requireNonNull(Segment.of(packet));
    }

    /** Loses each of these data segments once for each time that it is listed. */
    IdealPath losing(long... segments) {
        List<Long> left = new ArrayList<>(Arrays.stream(segments).boxed().toList());
        return losingIf(
                packet -> packet.flow == 0 && left.remove((Long) (header(packet).sequence() / MSS)));
    }

    IdealPath losingIf(Predicate<Packet> rule) {
        loses = rule;
        return this;
    }

    /** Runs it, and gives the flow's figures. */
    Map<String, Double> run() {
        Plan plan = scenario.plan();
        Outlet sink = plan.sink().inputFrom(plan.sources());
        for (Flow flow : plan.flows()) {
            flow.feed().connect((packet, now) -> {
                log(packet, now);
                if (!loses.test(packet)) {
                    sink.send(packet, now + ONE_WAY_CYCLES);
                }
            });
        }
        return figures(Simulation.run(plan));
    }

    static Map<String, Double> figures(Summary summary) {
        return summary.flows().get(0).figures().stream().collect(Collectors.toMap(Metric::name, Metric::value));
    }

    /** The data segments sent in each cycle, as {@code {0=[0, 1], 100=[2]}}. */
    String sent() {
        return segmentsByCycle.toString();
    }

    /** The client's packets, in segments: the cumulative acknowledgement and then the SACK blocks. */
    List<String> acks() {
        return acks;
    }

    private void log(Packet packet, long now) {
        if (logged++ > LOGGED_PACKETS) {
            return;
        }
        Segment segment = header(packet);
        if (packet.flow == 1) {
            acks.add(segment.acknowledgement() / MSS
                    + IntStream.range(0, segment.sackBlocks())
                            .mapToObj(
                                    block -> " " + segment.sackStart(block) / MSS + "-" + segment.sackEnd(block) / MSS)
                            .collect(Collectors.joining()));
        } else if (segment.payloadBytes() > 0) {
            segmentsByCycle.computeIfAbsent(now, cycle -> new ArrayList<>()).add(segment.sequence() / MSS);
        }
    }
}
