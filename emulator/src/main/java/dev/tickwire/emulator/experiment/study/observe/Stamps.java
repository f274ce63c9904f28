package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.scheduler.Traceable;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The tags, in cycles, of the first packets of a flow that a port sends. */
final class Stamps implements Observation {
    private static final Param<Long> PACKETS =
            Param.integer("packets", "How many to keep").between(1, 10_000).orElse("10");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "stamps",
            "The tags and departures of a flow's first packets",
            List.of(Subjects.FLOW, Subjects.PORT, PACKETS),
            Stamps::new);

    private final int flow;
    private final Stage port;
    private final double tagsInACycle;
    private final long wanted;
    private final Map<String, Object> packets = new LinkedHashMap<>();

    private Stamps(Settings settings, Plan plan) {
        PortBuilder station = Subjects.port(settings, plan);
        flow = Subjects.flow(settings, plan).index();
        port = station.port();
        tagsInACycle =
                (double) Traceable.of(station.layout().scheduler()).tagNames().divisor();
        wanted = settings.get(PACKETS);
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.SENT && stage == port.rank();
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();

        if (packet.flow == flow && packets.size() < wanted) {
            packets.put(
                    String.valueOf(packets.size() + 1),
                    new TreeMap<>(Map.of(
                            "start_tag", (double) packet.startTag / tagsInACycle,
                            "finish_tag", (double) packet.finishTag / tagsInACycle,
                            "departure", (double) hop.departure())));
        }
    }

    @Override
    public Map<String, Object> fields() {
        return packets;
    }
}
