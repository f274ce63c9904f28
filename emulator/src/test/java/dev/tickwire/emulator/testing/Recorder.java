package dev.tickwire.emulator.testing;

import dev.tickwire.core.engine.Engine;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import java.util.ArrayList;
import java.util.List;

/** Keeps every passage of a packet through a stage. */
public final class Recorder implements Probe {
    /** One passage. A dropped packet's start and departure are the cycle of the drop. */
    public record Row(
            long packet,
            int flow,
            int member,
            String stage,
            int queue,
            int size,
            long arrival,
            long start,
            long departure,
            String outcome) {}

    private final List<Row> rows = new ArrayList<>();
    private final Plan plan;

    private Recorder(Plan plan) {
        this.plan = plan;
    }

    /** The rows of one stage. */
    public static List<Row> at(String stage, ScenarioFile scenario) {
        return record(scenario, Mode.SKIP).stream()
                .filter(row -> row.stage().equals(stage))
                .toList();
    }

    /** Runs a scenario, and gives its rows in the order in which they were settled. */
    public static List<Row> record(ScenarioFile scenario, Mode mode) {
        Plan plan = scenario.plan();
        Recorder recorder = new Recorder(plan);
        try (Simulation simulation = new Simulation(plan, new Engine.Options(mode, 1), List.of(recorder))) {
            simulation.finish(Progress.NONE);
        }
        return recorder.rows;
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.SENT || kind == Hop.Kind.DROPPED;
    }

    @Override
    public void observe(Hop hop) {
        Packet p = hop.packet();
        String stage = plan.stages().get(hop.stage()).name();
        String outcome = hop.kind() == Hop.Kind.SENT ? "sent" : hop.reason().label();
        rows.add(new Row(
                p.id, p.flow, p.member, stage, p.queue, p.size, p.arrival, hop.start(), hop.departure(), outcome));
    }
}
