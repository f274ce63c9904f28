package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Plan;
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

    private final Subjects.Tagged subject;
    private final long wanted;
    private final Map<String, Object> packets = new LinkedHashMap<>();

    private Stamps(Settings settings, Plan plan) {
        subject = Subjects.tagged(settings, plan);
        wanted = settings.get(PACKETS);
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.SENT && stage == subject.port().rank();
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();

        if (packet.flow == subject.flow() && packets.size() < wanted) {
            packets.put(
                    String.valueOf(packets.size() + 1),
                    new TreeMap<>(Map.of(
                            "start_tag", subject.cycles(packet.startTag),
                            "finish_tag", subject.cycles(packet.finishTag),
                            "departure", (double) hop.departure())));
        }
    }

    @Override
    public Map<String, Object> fields() {
        return packets;
    }
}
