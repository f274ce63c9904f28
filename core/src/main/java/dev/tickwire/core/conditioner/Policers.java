package dev.tickwire.core.conditioner;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Registry;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.MetricSink;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The stage that polices flows before their first station. A packet that passes does so in the same cycle. */
public final class Policers extends Stage {
    public static final Registry<Policer.Factory> REGISTRY =
            Registry.of("policer", List.of(TokenBucketMeter.TYPE, Gcra.TYPE, SingleRateMeter.TYPE, TwoRateMeter.TYPE));

    /** By flow, then by member. */
    private final List<List<Policer>> policers;

    private Outlet outlet = Outlet.UNCONNECTED;

    /** Makes room for that many reported flows. */
    public Policers(int flows) {
        super("policer", "policer");
        policers = new ArrayList<>(Collections.nCopies(flows, List.of()));
    }

    public void add(int flow, int members, Policer.Profile profile) {
        policers.set(flow, profile.newPolicers(members));
    }

    public void connect(Outlet nextStage) {
        outlet = nextStage;
    }

    @Override
    protected long advance(long limit) {
        PacketBatch arrivals = arrivals(limit);
        while (!arrivals.isEmpty()) {
            Packet packet = arrivals.take(descriptor());
            packet.queue = 0;
            if (policers.get(packet.flow).get(packet.member).admit(packet, packet.arrival)) {
                outlet.send(packet, packet.arrival);
                release(packet);
            } else {
                drop(packet, DropReason.POLICED, packet.arrival);
            }
        }
        return NEVER;
    }

    @Override
    public void report(MetricSink report) {
        for (int flow = 0; flow < policers.size(); flow++) {
            Policer.report(policers.get(flow), report.flow(flow));
        }
    }
}
