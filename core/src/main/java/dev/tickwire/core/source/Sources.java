package dev.tickwire.core.source;

import dev.tickwire.core.packet.Row;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.Agenda;
import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.collections.Keys;
import dev.tickwire.core.engine.PacketMaker;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/**
 * The stage that fires every source. Each source makes all its packets of a window at once, and one sort puts them in
 * order: by cycle, and within a cycle in the order in which the sources were added.
 */
public final class Sources extends PacketMaker {
    private final long warmup;
    private final Attachments attachments = new Attachments();
    private final Packet making = new Packet(attachments);
    private final long[] blank = new long[Row.WORDS];
private final Feed[] feeds;
    private final Source[] sources;
    private final int slotBits;
    /** When each source is next due. A cycle may be too early, which only costs a look at the source. */
    private final Agenda agenda;

    /** The packets made but not yet sent, and their order: the cycle after {@link #base}, above the source's slot. */
    private final PacketBatch made = new PacketBatch();

    private final CountingSort order = new CountingSort();
    private long base;
    /** Those made for cycles that a shortened window did not reach, in order. */
    private final PacketBatch postponed = new PacketBatch();

    private int added;
    private int firing = Agenda.NONE;
    private int lastAlive;
    private long created;

    /** Makes room for that many reported flows, and that many sources over all of them. */
    public Sources(int flows, int sourceCount, long warmupCycles) {
        super("source", "source");
        warmup = warmupCycles;
        feeds = new Feed[flows];
        sources = new Source[sourceCount];
        slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, sourceCount - 1));
        agenda = new Agenda(sourceCount);
    }

    /**
     * Opens a flow's members, each with a stream forked from the flow's. There is a feed for each of its parts. Flows
     * must be added in order of index.
     */
    public void add(Traffic traffic, List<Feed> ofParts, int members, long startCycle, RandomStream random) {
        Feed[] parts = ofParts.toArray(new Feed[0]);
        for (Feed part : parts) {
            feeds[part.flow()] = part;
            part.open(added, attachments);
        }
        for (int member = 0; member < members; member++) {
            sources[added] = traffic.open(new Origin(this, parts, member, members, startCycle, random.fork(member)));
            agenda.bringForward(added, nextCycleOf(sources[added]));
            added++;
        }
    }

    @Override
    protected long plan(long limit, int budget) {
        if (nextCycle() >= limit) {
            return limit;
        }
        long reached = fire(limit, budget);
        return order.size() > budget ? Math.min(reached, cycleAt(budget) + 1) : reached;
    }

    @Override
    public long advance(long limit) {
        if (order.size() == 0) {
            if (nextCycle() >= limit) {
                return nextCycle();
            }
            fire(limit, Integer.MAX_VALUE);
        }
        int place = 0;
        for (; place < order.size() && cycleAt(place) < limit; place++) {
            emit(made.rows(), order.index(place));
        }
        for (; place < order.size(); place++) {
            postponed.add(made.rows(), order.index(place), cycleAt(place));
        }
        made.clear();
        order.clear();
        return nextCycle();
    }

    /** Has the sources make their packets until the limit, or until an earlier one once the budget is spent. */
    private long fire(long limit, int budget) {
        base = nextCycle();
        while (!postponed.isEmpty()) {
            postponed.take(making);
hold(store(making), making.born, slotOf(making));
        }
        long reached = limit;
        for (firing = agenda.firstDue(reached); firing != Agenda.NONE; firing = agenda.nextDue(firing, reached)) {
            Source source = sources[firing];
            long next = nextCycleOf(source);
            while (next < reached) {
                if (order.size() > budget) {
                    reached = next + 1;
                }
                source.fire(next);
                next = nextCycleOf(source);
            }
            agenda.putOff(firing, next);
        }
        order.sort();
        return reached;
    }

    @Override
    public void delivered(Packet packet, long now) {
        int slot = slotOf(packet);
        sources[slot].delivered(packet, now);
        agenda.bringForward(slot, nextCycleOf(sources[slot]));
    }

    /** Warns the source of a packet. The caller must be coupled to this stage. */
    public void warn(Packet packet, long excessCycles, long now) {
        sources[slotOf(packet)].warned(excessCycles, now);
    }

    /** Whether no source will send again unless it hears of a packet. */
    public boolean areDone() {
        for (int tried = 0; tried < added; tried++, lastAlive = (lastAlive + 1) % added) {
            if (nextCycleOf(sources[lastAlive]) != NEVER) {
                return false;
            }
        }
        return postponed.isEmpty();
    }

    public void close() {
        for (int slot = 0; slot < added; slot++) {
            sources[slot].close();
        }
    }

    @Override
    public long created() {
        return created;
    }

    @Override
    protected int sources() {
        return added;
    }

    @Override
    public Attachments attachments() {
        return attachments;
    }

/** Sends a packet as its feed makes it. */
    void send(Feed feed, int member, int size, long now) {
        int row = made.addRow();
        feed.label(made.rows(), row, member, size, now, now >= warmup);
        dispatch(row, now);
    }

    /** The descriptor of a new packet, for its source to change. It lasts until it is sent. */
    Packet create(Feed feed, int member, int size, long now) {
        feed.label(blank, 0, member, size, now, now >= warmup);
        making.load(blank, 0);
        if (feed.attaches()) {
            making.attach();
        }
        return making;
    }

void send(Packet packet) {
        dispatch(store(packet), packet.born);
    }

    private int store(Packet packet) {
        int row = made.addRow();
        packet.store(made.rows(), row, packet.born);
        return row;
    }

    /** A source that answers a delivery is in order already. One that is fired may be ahead of others. */
    private void dispatch(int row, long born) {
        if (firing == Agenda.NONE) {
            emit(made.rows(), row);
            made.clear();
        } else {
            hold(row, born, firing);
        }
    }

private void hold(int row, long born, int slot) {
order.add(((born - base) << slotBits) | slot, row);
}

private void emit(long[] rows, int row) {
        Row.setId(rows, row, created++);
        if (log().isWatched()) {
            log().created(making.load(rows, row));
        }
        feeds[Row.flow(rows, row)].send(rows, row);
    }

    private long cycleAt(int place) {
        return base + (order.key(place) >>> slotBits);
    }

    private long nextCycle() {
        return Keys.lesser(agenda.earliest(), postponed.nextCycle());
    }

    private int slotOf(Packet packet) {
        return feeds[packet.flow].firstSlot() + packet.member;
    }

    private static long nextCycleOf(Source source) {
        long next = source.nextCycle();
        return next > Cycles.LAST ? NEVER : next;
    }
}
