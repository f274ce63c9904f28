package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.Plan;
import java.util.List;
import java.util.Map;

/** The least b for which each member of a flow brings a port at most r·t + b bytes in any t cycles. */
final class Burstiness implements Observation {
    private static final Param<Fraction> RATE = Param.byteRate("rate", "The envelope's rate, r");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "burstiness",
            "How far a flow's arrivals at a port exceed a rate",
            List.of(Subjects.FLOW, Subjects.PORT, RATE),
            Burstiness::new);

    private final int flow;
    private final Stage port;
    private final double rate;
    private final double[] excess;
    private final long[] last;
    private double most;

    private Burstiness(Settings settings, Plan plan) {
        Flow watched = Subjects.flow(settings, plan);
        flow = watched.index();
        port = Subjects.port(settings, plan).port();
        rate = settings.get(RATE).doubleValue();
        excess = new double[watched.members()];
        last = new long[watched.members()];
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.ADMITTED && stage == port.rank();
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();
        long now = hop.cycle();
        if (packet.flow == flow) {
            int member = packet.member;
            excess[member] = Math.max(0, excess[member] - rate * (double) (now - last[member])) + packet.size;
            last[member] = now;
            most = Math.max(most, excess[member]);
        }
    }

    @Override
    public Map<String, Object> fields() {
        return Map.of("bytes", most);
    }
}
