package dev.tickwire.core.engine;

import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketPool;
import dev.tickwire.core.probe.Gauges;
import dev.tickwire.core.stats.DropLedger;
import dev.tickwire.core.stats.MetricSink;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A step on a packet's way, ticked by the clock.
 *
 * <p>The one rule: a tick in a cycle in which nothing arrives, and which the stage did not ask for, must change no
 * result. The clock may then skip such cycles or not, and run a stage far ahead of those that it feeds.
 */
@SuppressWarnings("NullAway.Init") // The engine attaches a stage before its first tick.
public abstract class Stage {
    /** The state of about this many flows or queues stays in cache without {@link #prefetch}. */
    public static final int CACHED_FLOWS = 4096;

    private final String name;
    private final String kind;
    private final Map<Stage, Channel> inputs = new LinkedHashMap<>();
    private final List<Stage> partners = new ArrayList<>();
    private final DropLedger drops = new DropLedger();
    private Island island;
    private Inbox inbox;
    private PacketPool pool;
    private @Nullable Probe probe;
    private int slot;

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
     * Does this cycle's work, taking every packet that has arrived.
     *
     * @return the next cycle in which it must tick even if nothing arrives, or {@link Cycles#NEVER}
     */
    protected abstract long tick(long now);

    /**
     * Ticks a stage that has its island to itself, from one cycle with work to the next. It stops at the limit, or once
     * the pool has lent that many packets in all, and returns the next cycle with work.
     *
     * <p>A stage on the common path overrides this, if only to call it. The compiler then makes a copy of the loop in
     * which {@link #tick} is known.
     */
    protected long tickAlone(long first, long limit, long packetQuota) {
        long now = first;
        while (now < limit && pool.taken() < packetQuota) {
            now = Math.min(tick(now), inbox.nextCycle());
        }
        return now;
    }

    /**
     * Shows it packets that will arrive soon, up to the first null. A stage with more state than the cache holds can
     * read theirs now: in a tight loop the reads overlap, while one packet at a time each would wait for memory.
     *
     * @return any sum of what was read, so that the compiler keeps the reads
     */
    protected long prefetch(@Nullable Packet[] batch) {
        return 0;
    }

    /** Whether it makes packets of its own accord. */
    protected boolean originates() {
        return false;
    }

    /** Called when a run pauses or ends, with cycles before {@code end} done. The run may go on afterwards. */
    protected void settle(long end) {}

    /** Gives the figures that only this kind of stage has. */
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

    /** The ring from another stage to this one. Asking twice gives the same ring. */
    public final Outlet inputFrom(Stage producer) {
        return inputs.computeIfAbsent(producer, from -> new Channel(from, this));
    }

    /** Makes two stages tick together on one thread, so that they may call each other directly. */
    public final void couple(Stage other) {
        partners.add(other);
        other.partners.add(this);
    }

    /**
     * Asks for a tick on behalf of a coupled stage, in the given cycle or, if this stage's turn in that cycle has
     * passed, in the next. A stage asks for its own ticks by what {@link #tick} returns.
     */
    public final void wake(long cycle) {
        island.wake(slot, cycle);
    }

    /** Counts a drop, and returns the packet to the pool. */
    public final void drop(Packet packet, DropReason reason, long now) {
        drops.record(packet, reason, now);
        if (probe != null) {
            probe.dropped(this, packet, reason, now);
        }
        pool.release(packet);
    }

    /** Tells the probe, if there is one; see {@link Probe#created}. */
    public final void traceCreated(Packet packet) {
        if (probe != null) {
            probe.created(packet);
        }
    }

    /** Tells the probe, if there is one; see {@link Probe#granted}. */
    protected final void traceGranted(Packet packet, long start, long end) {
        if (probe != null) {
            probe.granted(this, packet, start, end);
        }
    }

    /** Tells the probe, if there is one; see {@link Probe#delivered}. */
    protected final void traceDelivered(Packet packet, long now) {
        if (probe != null) {
            probe.delivered(packet, now);
        }
    }

    /** Tells the probe, if there is one; see {@link Probe#admitted}. */
    public final void traceAdmitted(Packet packet, long now) {
        if (probe != null) {
            probe.admitted(this, packet, now);
        }
    }

    /** Tells the probe, if there is one; see {@link Probe#sent}. Call it before sending the packet on. */
    public final void traceSent(Packet packet, long start, long departure) {
        if (probe != null) {
            probe.sent(this, packet, start, departure);
        }
    }

    /** The cycle that the clock has reached. */
    public final long now() {
        return island.now();
    }

    public final DropLedger drops() {
        return drops;
    }

    protected final Inbox inbox() {
        return inbox;
    }

    protected final PacketPool pool() {
        return pool;
    }

    /** Ends the run before any later stage ticks in this cycle. See {@link Engine.Options#packetsBeforeHalt}. */
    protected final void halt() {
        island.halt();
    }

    final Island island() {
        return island;
    }

    /** The stages that must have finished a cycle before this one can. */
    final List<Stage> upstream() {
        List<Stage> upstream = new ArrayList<>(inputs.keySet());
        upstream.addAll(partners);
        return upstream;
    }

    final void attach(Island home, int slotInIsland, @Nullable Probe watcher) {
        island = home;
        slot = slotInIsland;
        pool = home.pool();
        probe = watcher;
    }

    /** Follows a move to another island. */
    final void reopen() {
        inputs.values().forEach(Channel::reopen);
    }

    /** Opens the inbox, once every stage is attached. */
    final void open(Comparator<Stage> tickOrder) {
        List<Channel> channels =
                inputs.keySet().stream().sorted(tickOrder).map(inputs::get).toList();
        for (int input = 0; input < channels.size(); input++) {
            channels.get(input).open(input);
        }
        inbox = new Inbox(channels);
    }
}
