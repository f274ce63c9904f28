package dev.tickwire.core.engine;

import dev.tickwire.core.link.FairTies;
import dev.tickwire.core.link.Inbox;
import dev.tickwire.core.link.Link;
import dev.tickwire.core.link.Outlet;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import dev.tickwire.core.probe.HopLog;
import dev.tickwire.core.stats.DropLedger;
import dev.tickwire.core.stats.MetricSink;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A step on a packet's way.
 *
 * <p>The one rule: what a stage does depends only on what arrives, not on how its cycles are cut into windows. The
 * clock may then give it one cycle at a time or a million, and leave it out while it has nothing to do.
 */
@SuppressWarnings("NullAway.Init") // The engine places a stage before it runs.
public abstract class Stage {
    /** No window is longer, which keeps times within one small enough to be packed into sort keys. */
    protected static final long MAX_WINDOW = 1L << 34;

    private final Inbox inbox = new Inbox();
    private final String name;
    private final String kind;
    private final DropLedger drops = new DropLedger();

    /** The link from each stage that sends to it. */
    final Map<Stage, Link> inputs = new LinkedHashMap<>();

    final List<Stage> partners = new ArrayList<>(0);
    /** The stage that the clock runs for it: itself, unless another drives it. */
    Stage driver = this;
    /** Its place in the order of ticking. */
    int rank;

    @Nullable
    Rivals rivals;

    int numberAmongRivals;
    StageGroup group;
    Worker worker;
    HopLog log = HopLog.UNWATCHED;

    /**
     * Names a stage for results and traces.
     *
     * @param kind its role, such as {@code port} or {@code shaper}
     */
    protected Stage(String name, String kind) {
        this.name = name;
        this.kind = kind;
    }

    /**
     * Does the work of all cycles before the limit, taking every packet that arrives in them.
     *
     * @return the next cycle in which it has work even if nothing arrives, or NEVER
     */
    protected abstract long advance(long limit);

    /** The fewest cycles from the one in which it sends a packet to the packet's arrival at the next stage. */
    protected long leastDelay() {
        return 0;
    }

    /** Whether its least delay is so much shorter than its packets that a window of that length gains nothing. */
    protected boolean hasShortDelay() {
        return true;
    }

    /** Called when a run pauses or ends, with the cycles before {@code end} done. The run may go on afterwards. */
    protected void settle(long end) {}

    /** Gives the metrics that only this kind of stage has. */
    public void report(MetricSink report) {}

    /** Offers the inner values that waveforms show. */
    public void gauges(Gauges gauges) {}

    /** The name of a queue, for traces. */
    public String queueName(int queue) {
        return "";
    }

    public final String name() {
        return name;
    }

    public final String kind() {
        return kind;
    }

    /** Its place in the order of ticking, by which hop records name it. It has one from the start of the run. */
    public final int rank() {
        return rank;
    }

    public final DropLedger drops() {
        return drops;
    }

    /** The link from another stage to this one. Asking twice gives the same link. */
    public final Outlet inputFrom(Stage producer) {
        return inputs.computeIfAbsent(producer, from -> inbox.newLink());
    }

    /** Has it take the packets of one cycle in that order, and not in the order of ticking of their senders. */
    public final void breakTies(FairTies ties) {
        inbox.breakTies(ties);
    }

    /** Makes two stages take turns in order of cycle on one thread, so that they may share state. */
    public final void couple(Stage other) {
        partners.add(other);
        other.partners.add(this);
    }

    /** Takes over from the clock the duty to advance the stage that ticks next after it. */
    protected final void drive(Stage next) {
        next.driver = this;
    }

    protected final boolean isDriven() {
        return !driver.equals(this);
    }

    /** Counts a drop, and takes the descriptor back. */
    public final void drop(Packet packet, DropReason reason, long now) {
        discard(packet, reason, now);
        release(packet);
    }

    /** Counts a drop, and leaves the descriptor to be used again. */
    protected final void discard(Packet packet, DropReason reason, long now) {
        drops.record(packet, reason, now);
        log.dropped(packet, reason, now);
        end(packet.attachment());
    }

    public final HopLog log() {
        return log;
    }

    /** The packets that arrive before the limit, in order. It must take them all before it returns. */
    protected final PacketBatch arrivals(long limit) {
        return inbox.take(limit, worker.inboxSpace);
    }

    /** The same, a link at a time and not merged. It must be called until it gives none. */
    protected final PacketBatch arrivalsOnNextLink(long limit) {
        return inbox.takeFromNextLink(limit, worker.inboxSpace);
    }

    /** A descriptor, to be released once its packet has been sent on. */
    protected final Packet descriptor() {
        return worker.descriptors.take();
    }

    public final void release(Packet descriptor) {
        worker.descriptors.release(descriptor);
    }

    /** A descriptor of the packet in a row, which lasts until another is asked for. */
    protected final Packet describe(long[] rows, int row, int queue) {
        Packet packet = worker.sample.load(rows, row);
        packet.queue = queue;
        return packet;
    }

    /** The room of the thread that runs it. */
    protected final Workspace workspace() {
        return worker.space;
    }

    /** Counts a packet, with that attachment or 0, that is in flight no more. */
    protected final void end(int attachment) {
        worker.end(attachment);
    }

    /** Ends the run before any later stage ticks in this cycle. */
    protected final void halt(long now) {
        group.halt(now);
    }

    final Inbox inbox() {
        return inbox;
    }

    /** Advances, and returns the next cycle in which it has work or a packet arrives. */
    final long run(long limit) {
        long own = advance(limit);
        long next = own < inbox.nextCycle() ? own : inbox.nextCycle();
        assert next >= limit || group.isHalted() : name + " left work before cycle " + limit;
        return next;
    }
}
