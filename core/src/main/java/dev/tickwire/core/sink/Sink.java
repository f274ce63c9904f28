package dev.tickwire.core.sink;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.engine.PacketMaker;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Row;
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
    private static final int READ_AT_ONCE = 64;

    private final TrafficMeter[] meters;
    private final @Nullable DelayTally[] afterShaper;
    private final boolean[] closedLoop;
    private final long quota;
    /** The sources, if any must hear of deliveries. */
    private @Nullable PacketMaker senders;

    private long delivered;
    private long lastCycle;

    @SuppressWarnings("UnusedVariable") // Written so that the reads behind it are not optimised away.
    private long sum;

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

    /** Tells the sources of a flow's deliveries. They may answer at once, so the sink advances them itself. */
    public void closeLoop(int flow, PacketMaker sources) {
        closedLoop[flow] = true;
        senders = sources;
        drive(sources);
    }

    @Override
    protected long advance(long limit) {
        return deliver(arrivals(limit), limit);
    }

    @Override
    protected void settle(long end) {
        deliver(arrivals(end + 1), end);
    }

    /** Delivers a window's packets, and has closed-loop sources answer them and run the cycles before the limit. */
    private long deliver(PacketBatch arrivals, long limit) {
        long[] rows = arrivals.rows();
        int first = arrivals.head();
        int end = first;
        for (; end < arrivals.tail() && delivered < quota; end += Row.WORDS) {
            delivered += Row.measured(rows, end) ? 1 : 0;
        }
        lastCycle = end > first ? Row.arrival(rows, end - Row.WORDS) : lastCycle;
        if (delivered == quota) {
            halt(lastCycle);
        }
        if (senders != null) {
            return answer(rows, first, end, senders, delivered == quota ? lastCycle : limit);
        }
        for (int row = first; row < end; row += Row.WORDS) {
            measure(rows, row);
            log().delivered(rows, row);
            end(Row.attachment(rows, row));
        }
        return NEVER;
    }

    /** Takes the packets a source at a time, so that its state is loaded once. */
    private long answer(long[] rows, int first, int end, PacketMaker sources, long limit) {
        CountingSort bySource = workspace().order();
        for (int row = first; row < end; row += Row.WORDS) {
            bySource.add(sources.sourceOf(Row.flow(rows, row), Row.member(rows, row)), row);
        }
        bySource.sort();
        for (int place = 0; place < bySource.size(); place++) {
            if (place % READ_AT_ONCE == 0 && bySource.size() > READ_AT_ONCE) {
                readAhead(rows, bySource, place, sources.attachments());
            }
            int row = bySource.index(place);
            measure(rows, row);
            if (closedLoop[Row.flow(rows, row)]) {
                sources.delivered(describe(rows, row, 0), (row - first) / Row.WORDS);
            }
            end(Row.attachment(rows, row));
        }
        bySource.clear();
        sources.plan(limit);
        for (int row = first; log().isWatched() && row < end; row += Row.WORDS) {
            sources.numberBefore(Row.arrival(rows, row), (row - first) / Row.WORDS);
            log().delivered(rows, row);
        }
        return sources.advance(end > first ? Math.max(limit, lastCycle + 1) : limit);
    }

    /** The TCP headers of a large window have left the cache. In a tight loop the waits for them overlap. */
    private void readAhead(long[] rows, CountingSort order, int from, Attachments attachments) {
        long words = 0;
        for (int place = from; place < Math.min(order.size(), from + READ_AT_ONCE); place++) {
            words += attachments.readAhead(Row.attachment(rows, order.index(place)));
        }
        sum = words;
    }

    private void measure(long[] rows, int row) {
        long now = Row.arrival(rows, row);
        int flow = Row.flow(rows, row);
        boolean measured = Row.measured(rows, row);
        meters[flow].record(Row.member(rows, row), Row.size(rows, row), measured, now - Row.born(rows, row), now);
        DelayTally tally = afterShaper[flow];
        if (tally != null && measured) {
            tally.record(now - describe(rows, row, 0).attached(Attachments.SHAPED));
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
