package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Plan;
import java.util.List;
import java.util.Map;

/** The mean number of packets that a flow makes in a row. */
final class Bursts implements Observation {
    private static final Param<Long> GAP = Param.time("gap", "The longest gap inside a burst");
    static final Algorithm<Factory> TYPE =
            new Algorithm<>("bursts", "The length of a flow's bursts", List.of(Subjects.FLOW, GAP), Bursts::new);

    private final int flow;
    private final long gap;
    private long last;
    private long packets;
    private long bursts;

    private Bursts(Settings settings, Plan plan) {
        flow = Subjects.flow(settings, plan).index();
        gap = settings.get(GAP);
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.CREATED;
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();

        if (packet.flow == flow) {
            if (packets == 0 || packet.born - last > gap) {
                bursts++;
            }
            packets++;
            last = packet.born;
        }
    }

    @Override
    public Map<String, Object> fields() {
        return Map.of("mean_packets", (double) packets / (double) bursts);
    }
}
