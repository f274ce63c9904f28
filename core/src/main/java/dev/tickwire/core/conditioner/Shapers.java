package dev.tickwire.core.conditioner;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.TournamentTree;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.buffer.BufferLimit;
import dev.tickwire.core.stats.DelayTally;
import dev.tickwire.core.stats.Drift;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.OccupancyMeter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The stage that shapes flows as they leave their sources. Packets due in the same cycle go in the order of flows. */
public final class Shapers extends Stage {
    /** A key of every shaper. */
    public static final Param<Capacity> LIMIT =
            Param.capacity("limit", "The most that may wait in the shaper").orElse("unlimited");

    public static final Registry<Shaper.Factory> REGISTRY =
            Registry.of("shaper", List.of(TokenBucketShaper.TYPE, LeakyBucket.TYPE, Envelope.TYPE));

    /** A flow to be shaped, each of its members apart. */
    public record Shaped(String name, int flow, int members, Shaper.Profile profile, BufferLimit limit) {}

    private record Lane(int firstSlot, long largestPacket, DelayTally waits, String name, OccupancyMeter occupancy) {}

    private final @Nullable Lane[] laneOfFlow;
    private final Shaper[] shapers;
    private final PacketQueues waiting;
    private final Buffer buffer;

    /** When each queue's head packet goes. */
    private final TournamentTree releases;

    private Outlet outlet = Outlet.UNCONNECTED;

    /** Takes the number of reported flows, and those of them that are shaped. */
    public Shapers(int flows, List<Shaped> shaped, long warmupCycles) {
        super("shaper", "shaper");
        laneOfFlow = new Lane[flows];
        shapers = new Shaper[shaped.stream().mapToInt(Shaped::members).sum()];
        List<BufferLimit> limits = new ArrayList<>();
        for (Shaped one : shaped) {
            laneOfFlow[one.flow()] = new Lane(
                    limits.size(),
                    one.profile().largestPacket(),
                    new DelayTally(),
                    one.name(),
                    new OccupancyMeter(warmupCycles));
            for (int member = 0; member < one.members(); member++) {
                shapers[limits.size()] = one.profile().newShaper();
                limits.add(one.limit());
            }
        }
        buffer = new Buffer(limits);
        waiting = new PacketQueues(shapers.length);
        releases = new TournamentTree(shapers.length);
    }

    public void connect(Outlet nextStage) {
        outlet = nextStage;
    }

    @Override
    protected long advance(long limit) {
        PacketBatch arrivals = arrivals(limit);
        while (true) {
            if (!arrivals.isEmpty() && arrivals.nextCycle() <= releases.earliest()) {
                admit(arrivals.take(descriptor()));
            } else if (releases.earliest() < limit) {
                send(releases.first(), releases.earliest());
            } else {
                return releases.earliest();
            }
        }
    }

    private void admit(Packet packet) {
        long now = packet.arrival;
        Lane lane = laneOf(packet);
        packet.queue = lane.firstSlot() + packet.member;
        DropReason refusal = packet.size > lane.largestPacket() ? DropReason.OVERSIZE : buffer.refusal(packet);
        if (refusal != null) {
            drop(packet, refusal, now);
            return;
        }
        log().admitted(packet, now);
        buffer.add(packet.queue, packet.size, now);
        lane.occupancy().add(packet.size, now);
        if (waiting.add(packet.queue, packet)) {
            releases.set(packet.queue, shapers[packet.queue].release(packet.size, now));
        }
    }

    private void send(int slot, long now) {
        Packet packet = waiting.remove(slot);
        buffer.remove(slot, packet.size, now);
        laneOf(packet).occupancy().remove(packet.size, now);
        releases.set(slot, waiting.isEmpty(slot) ? NEVER : shapers[slot].release(waiting.head(slot).size, now));
        if (packet.measured()) {
            laneOf(packet).waits().record(now - packet.arrival);
        }
        packet.attach();
        packet.setAttached(Attachments.SHAPED, now);
        log().sent(packet, now, now);
        outlet.send(packet, now);
        release(packet);
    }

    private Lane laneOf(Packet packet) {
        return Objects.requireNonNull(laneOfFlow[packet.flow]);
    }

    @Override
    public void report(MetricSink report) {
        for (int flow = 0; flow < laneOfFlow.length; flow++) {
            Lane lane = laneOfFlow[flow];
            if (lane != null) {
                lane.waits().report(report.flow(flow), "shaping_delay");
                report.flow(flow).add("max_shaper_bytes", Metric.Unit.BYTES, (double)
                        lane.occupancy().at(report.end()).maxBytes());
                Drift drift = lane.occupancy().drift(report.end());
                if (report.isUnsettled(drift)) {
                    report.warnUnsettled(
                            "flow " + Names.quote(lane.name()),
                            drift,
                            lane.occupancy().bytes());
                }
            }
        }
    }
}
