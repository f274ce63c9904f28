package dev.tickwire.core.aggregator;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.TournamentTree;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.classifier.Classifier;
import dev.tickwire.core.probe.Gauges;
import dev.tickwire.core.stats.DelayTally;
import dev.tickwire.core.stats.Drift;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.OccupancyMeter;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.agrona.collections.Int2ObjectHashMap;

/**
 * The stage that runs a whole tree of mergers. Its output has no limit of rate, and each hop, to the next merger or the
 * next stage, takes one cycle, just as if each merger were a stage of its own.
 */
public final class Aggregator extends Stage {
    /** A large tree shows the mergers nearest its output. */
    private static final int MOST_GAUGED = 64;

    private final MergeTree tree;
    private final Merger[] mergers;
    private final Classifier inputs;
    private final IntFunction<String> inputNames;
    private final Buffer buffer;
    private final OccupancyMeter occupancy;
    private final TournamentTree due;

    /** The packets between two mergers, each with the place that it is bound for as its {@code admission}. */
    private final PacketQueues hopping = new PacketQueues(1);

    /** The flows that have passed an aggregator already, and the waits of those for which this is the last. */
    private final BitSet aggregatedBefore = new BitSet();

    private final Int2ObjectHashMap<DelayTally> waitsByFlow = new Int2ObjectHashMap<>();
    private Outlet outlet = Outlet.UNCONNECTED;
    private long next = NEVER;

    /** The classifier gives a packet's input, and the buffer has a queue for each. */
    public Aggregator(
            String name,
            MergeTree tree,
            Classifier inputs,
            IntFunction<String> inputNames,
            Buffer buffer,
            long warmupCycles) {
        super(name, "aggregator");
        this.tree = tree;
        this.inputs = inputs;
        this.inputNames = inputNames;
        this.buffer = buffer;
        occupancy = new OccupancyMeter(warmupCycles);
        mergers = tree.mergers().toArray(new Merger[0]);
        due = new TournamentTree(mergers.length);
    }

    /** Says where it stands among a flow's aggregators. The last reports the wait in all of them, which
     * packets that pass several carry in an attachment. */
    public void place(int flow, boolean first, boolean last) {
        aggregatedBefore.set(flow, !first);
        if (last) {
            waitsByFlow.put(flow, new DelayTally());
        }
    }

    public void connect(Outlet nextStage) {
        outlet = nextStage;
    }

    @Override
    protected long advance(long limit) {
        PacketBatch arrivals = arrivals(limit);
        for (long now = Math.min(next, arrivals.nextCycle()); now < limit; now = Math.min(next, arrivals.nextCycle())) {
            next = tick(arrivals, now);
        }
        return next;
    }

    /** Returns the next cycle in which it has work. */
    private long tick(PacketBatch arrivals, long now) {
        while (!hopping.isEmpty(0)) {
            Packet packet = hopping.remove(0);
            enter((int) packet.admission, packet, now);
        }
        while (arrivals.nextCycle() == now) {
            admit(arrivals.take(descriptor()), now);
        }
        while (due.earliest() <= now) {
            serve(due.first(), now);
        }
        return hopping.isEmpty(0) ? due.earliest() : now + 1;
    }

    private void admit(Packet packet, long now) {
        packet.queue = inputs.queueOf(packet);
        DropReason refusal = buffer.refusal(packet);
        if (refusal != null) {
            drop(packet, refusal, now);
            return;
        }
        buffer.add(packet.queue, packet.size, now);
        occupancy.add(packet.size, now);
        log().admitted(packet, now);
        int place = tree.entrance(packet.queue);
        if (place == MergeTree.OUT) {
            leave(packet, now);
        } else {
            enter(place, packet, now);
        }
    }

    private void enter(int place, Packet packet, long now) {
        int merger = tree.mergerAt(place);
        mergers[merger].add(tree.inputAt(place), packet, now);
        due.set(merger, mergers[merger].nextCycle(now));
    }

    private void serve(int merger, long now) {
        Packet packet = mergers[merger].take(now);
        due.set(merger, mergers[merger].nextCycle(now));
        int place = tree.exit(merger);
        if (place == MergeTree.OUT) {
            leave(packet, now);
        } else {
            packet.admission = place;
            hopping.add(0, packet);
        }
    }

    private void leave(Packet packet, long now) {
        buffer.remove(packet.queue, packet.size, now);
        occupancy.remove(packet.size, now);
        long wait = now
                - packet.arrival
                + (aggregatedBefore.get(packet.flow) ? packet.attached(Attachments.AGGREGATION_WAIT) : 0);
        DelayTally waits = waitsByFlow.get(packet.flow);
        if (waits == null) {
            packet.setAttached(Attachments.AGGREGATION_WAIT, wait);
        } else if (packet.measured()) {
            waits.record(wait);
        }
        log().sent(packet, now, now + 1);
        outlet.send(packet, now + 1);
        release(packet);
    }

    public Buffer buffer() {
        return buffer;
    }

    @Override
    public String queueName(int queue) {
        return inputNames.apply(queue);
    }

    @Override
    public void report(MetricSink report) {
        waitsByFlow.forEach((flow, waits) -> waits.report(report.flow(flow), "aggregation_delay"));
        report.stage().add("max_held_bytes", Metric.Unit.BYTES, (double)
                occupancy.at(report.end()).maxBytes());
        Drift drift = occupancy.drift(report.end());
        if (report.isUnsettled(drift)) {
            report.warnUnsettled("it", drift, occupancy.bytes());
        }
    }

    @Override
    public void gauges(Gauges gauges) {
        for (int merger = Math.max(0, mergers.length - MOST_GAUGED); merger < mergers.length; merger++) {
            String suffix = mergers.length == 1 ? "" : "_" + merger;
            mergers[merger].gauges((name, value) -> gauges.add(name + suffix, value));
        }
    }
}
