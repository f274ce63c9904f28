package dev.tickwire.emulator.testing;

import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.engine.Probe;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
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

    /** The rows of one stage. */
    public static List<Row> at(String stage, ScenarioFile scenario) {
        return record(scenario, Mode.SKIP).stream()
                .filter(row -> row.stage().equals(stage))
                .toList();
    }

    /** Runs a scenario, and gives its rows in the order in which they were settled. */
    public static List<Row> record(ScenarioFile scenario, Mode mode) {
        Recorder recorder = new Recorder();
        try (Simulation simulation = new Simulation(scenario.plan(), mode, 1, recorder)) {
            simulation.finish(Progress.NONE);
        }
        return recorder.rows;
    }

    @Override
    public void sent(Stage stage, Packet packet, long start, long departure) {
        add(stage, packet, start, departure, "sent");
    }

    @Override
    public void dropped(Stage stage, Packet packet, DropReason reason, long now) {
        add(stage, packet, now, now, reason.label());
    }

    private void add(Stage stage, Packet p, long start, long departure, String outcome) {
        rows.add(new Row(p.id, p.flow, p.member, stage.name(), p.queue, p.size, p.arrival, start, departure, outcome));
    }
}
