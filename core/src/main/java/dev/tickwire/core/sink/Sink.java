package dev.tickwire.core.sink;

import dev.tickwire.core.packet.Row;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.engine.PacketMaker;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.DelayTally;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.TrafficMeter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Measures packets at the end of their way. It ticks first in each cycle: a packet that reaches it in cycle t sent its
 * last byte before t, so a run of t cycles has delivered it.
 */
public final class Sink extends Stage {
    private final TrafficMeter[] meters;
    private final @Nullable DelayTally[] afterShaper;
    private final boolean[] closedLoop;
    private final long quota;
    /** The sources, if any must hear of deliveries. */
    private @Nullable PacketMaker senders;

    private long delivered;
    private long lastCycle;

    /** Takes a meter for each flow, and the number of measured packets at which to halt the run, or NEVER. */
    public Sink(List<TrafficMeter> meters, long quota) {
        super("sink", "sink");
        this.meters = meters.toArray(new TrafficMeter[0]);
        afterShaper = new DelayTally[meters.size()];
        closedLoop = new boolean[meters.size()];
        this.quota = quota;
    }

    /** Also measures a shaped flow's delay from the shaper on, which is what a delay bound covers. */
    public void measureAfterShaper(int flow) {
        afterShaper[flow] = new DelayTally();
    }

    /** Tells the sources of a flow's deliveries. They may answer at once, so the sink advances them between those. */
    public void closeLoop(int flow, PacketMaker sources) {
        closedLoop[flow] = true;
        senders = sources;
        drive(sources);
    }

    @Override
    protected long advance(long limit) {
        deliverBefore(limit);
        return senders == null || delivered == quota ? NEVER : senders.advance(limit);
    }

    @Override
    protected void settle(long end) {
        deliverBefore(end + 1);
    }

    private void deliverBefore(long limit) {
        PacketBatch arrivals = arrivals(limit);
        long[] rows = arrivals.rows();
for (int row = arrivals.head(), end = arrivals.tail(); row < end && delivered < quota; row += Row.WORDS) {
deliver(rows, row);
}
        if (delivered == quota) {
            halt(lastCycle);
        }
    }

private void deliver(long[] rows, int row) {
        long now = Row.arrival(rows, row);
        int flow = Row.flow(rows, row);
        boolean measured = Row.measured(rows, row);
        if (senders != null) {
            senders.advance(now);
        }
        meters[flow].record(Row.member(rows, row), Row.size(rows, row), measured, now - Row.born(rows, row), now);
        delivered += measured ? 1 : 0;
        lastCycle = now;
        int attachment = Row.attachment(rows, row);
        if (attachment != 0 || log().isWatched()) {
            tell(describe(rows, row, 0), now);
        }
        end(attachment);
    }

    /** The packets of shaped and closed-loop flows have attachments. */
    private void tell(Packet packet, long now) {
        DelayTally tally = afterShaper[packet.flow];
        if (tally != null && packet.measured()) {
            tally.record(now - packet.attached(Attachments.SHAPED));
        }
        log().delivered(packet, now);
        if (senders != null && closedLoop[packet.flow]) {
            senders.delivered(packet, now);
        }
    }

    /** How many more measured packets it can take without halting the run: -1 once it has, or NEVER. */
    public long deliveriesBeforeHalt() {
        return quota == NEVER ? NEVER : quota - delivered - 1;
    }

    @Override
    public void report(MetricSink report) {
        for (int flow = 0; flow < afterShaper.length; flow++) {
            DelayTally tally = afterShaper[flow];
            if (tally != null) {
                tally.report(report.flow(flow), "delay_after_shaper");
            }
        }
    }

    /** The measured packets delivered so far. */
    public long delivered() {
        return delivered;
    }

    /** The cycle of the last delivery, or 0. */
    public long lastCycle() {
        return lastCycle;
    }
}
