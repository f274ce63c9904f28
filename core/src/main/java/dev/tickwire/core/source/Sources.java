package dev.tickwire.core.source;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.Agenda;
import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.collections.Keys;
import dev.tickwire.core.engine.PacketMaker;
import dev.tickwire.core.link.PacketBatch;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Row;
import java.util.BitSet;
import java.util.List;

/**
 * The stage that fires every source. Each source makes all its packets of a window at once, while its state is in the
 * cache, and one sort puts them in order. Within a cycle, answers to deliveries come first, in the order of those, and
 * then the other packets in the order in which the sources were added.
 */
@Cold
public final class Sources extends PacketMaker {
    /** A window has fewer deliveries than this, and a run fewer sources. */
    private static final int MOST_PLACES = 1 << 25;

    private static final BitSet NO_SOURCES = new BitSet();

    private final long warmup;
    private final Attachments attachments = new Attachments();
    private final Packet making = new Packet(attachments);
    private final long[] blank = new long[Row.WORDS];
    private final BitSet closedLoop = new BitSet();
    private final Feed[] feeds;
    private final Source[] sources;
    /** When each source is next due. A cycle may be too early, which only costs a look at the source. */
    private final Agenda agenda;

    /** The packets made but not yet sent, and their order: the cycle after {@link #base}, above the tie-breaker. */
    private final PacketBatch made = new PacketBatch();

    private final CountingSort order = new CountingSort();
    private long base;
    private int tieBits;
    /** The tie-breaker of the first source. Those of deliveries lie below it. */
    private int firstTie;
    /** That of the packets being made. */
    private int tie;

    private boolean planned;
    private int numbered;

    /** The packets made for cycles that a shortened window did not reach, in order. */
    private PacketBatch postponed = new PacketBatch();

    private PacketBatch spare = new PacketBatch();

    private int added;
    private int lastAlive;
    private long created;

    /** Makes room for that many reported flows, and that many sources over all of them. */
    public Sources(int flows, int sourceCount, long warmupCycles) {
        super("source", "source");
        warmup = warmupCycles;
        feeds = new Feed[flows];
        sources = new Source[sourceCount];
        agenda = new Agenda(sourceCount);
    }

    /**
     * Opens a flow's members, each with a stream forked from the flow's. There is a connected feed for each of its
     * parts. Flows must be added in order of index.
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
        closedLoop.set(added - members, added, traffic.isClosedLoop());
        firstTie = closedLoop.isEmpty() ? 0 : MOST_PLACES;
        tieBits = Integer.SIZE - Integer.numberOfLeadingZeros(firstTie + added - 1);
    }

    @Override
    protected long foresee(long limit, int budget) {
        if (closedLoop.isEmpty()) {
            return make(limit, budget, closedLoop);
        }
        long reached = closedLoop.nextClearBit(0) < added ? make(limit, budget, closedLoop) : limit;
        finish(0);
        return reached;
    }

    @Override
    public void plan(long limit) {
        make(limit, Integer.MAX_VALUE, NO_SOURCES);
    }

    /** Fires the sources that are due, except some, and sorts their packets. See {@link #foresee}. */
    private long make(long limit, int budget, BitSet except) {
        if (order.size() == 0) {
            if (nextCycle() >= limit) {
                return limit;
            }
            base = nextCycle();
        }
        while (postponed.nextCycle() < limit) {
            postponed.take(making);
            tie = firstTie + sourceOf(making.flow, making.member);
            send(making);
        }
        long reached = limit;
        for (int slot = agenda.firstDue(reached); slot != Agenda.NONE; slot = agenda.nextDue(slot, reached)) {
            reached = except.get(slot) ? reached : fire(slot, reached, budget);
            agenda.putOff(slot, nextCycleOf(sources[slot]));
        }
        order.sort();
        planned = true;
        return order.size() > budget ? Math.min(reached, cycleAt(budget) + 1) : reached;
    }

    /** Fires a source until the limit. One that goes on beyond the budget ends the window: it returns the new limit. */
    private long fire(int slot, long limit, int budget) {
        Source source = sources[slot];
        int most = Math.max(budget, order.size() + 1);
        long reached = limit;
        tie = firstTie + slot;
        for (long next = nextCycleOf(source); next < reached; next = nextCycleOf(source)) {
            if (order.size() > most) {
                reached = next + 1;
            }
            source.fire(next);
        }
        return reached;
    }

    @Override
    public long advance(long limit) {
        if (!planned && !isDriven()) {
            plan(limit);
        }
        if (planned) {
            int due = order.size();
            while (due > 0 && cycleAt(due - 1) >= limit) {
                due--;
            }
            emit(due);
            finish(due);
        }
        return nextCycle();
    }

    /** Ends a plan, of which the packets before that place have been sent. */
    private void finish(int sent) {
        postpone(sent);
        made.clear();
        order.clear();
        numbered = 0;
        planned = false;
    }

    /** Numbers and sends that many packets. */
    private void emit(int count) {
        long[] rows = made.rows();
        for (int place = 0; place < count; place++) {
            int row = order.index(place);
            if (place == numbered) {
                numberNext();
            }
            feeds[Row.flow(rows, row)].send(rows, row);
        }
    }

    private void numberNext() {
        int row = order.index(numbered++);
        Row.setId(made.rows(), row, created++);
        log().created(made.rows(), row);
    }

    /** Keeps the packets from that place on, before those that are kept already. */
    private void postpone(int first) {
        if (first == order.size()) {
            return;
        }
        PacketBatch later = postponed;
        postponed = spare;
        for (int place = first; place < order.size(); place++) {
            postponed.add(made.rows(), order.index(place), cycleAt(place));
        }
        while (!later.isEmpty()) {
            long cycle = later.nextCycle();
            postponed.add(later.rows(), later.takeRow(), cycle);
        }
        spare = later;
    }

    @Override
    public int sourceOf(int flow, int member) {
        return feeds[flow].firstSlot() + member;
    }

    @Override
    public void delivered(Packet packet, int place) {
        int slot = sourceOf(packet.flow, packet.member);
        if (order.size() == 0) {
            base = packet.arrival - MAX_WINDOW;
        }
        if (agenda.get(slot) < packet.arrival) {
            fire(slot, packet.arrival, Integer.MAX_VALUE);
        }
        tie = place;
        sources[slot].delivered(packet, packet.arrival);
        agenda.bringForward(slot, nextCycleOf(sources[slot]));
    }

    @Override
    public void numberBefore(long cycle, int place) {
        while (numbered < order.size() && order.key(numbered) < keyOf(cycle, place)) {
            numberNext();
        }
    }

    /** Warns the source of a packet. The caller must be coupled to this stage. */
    public void warn(Packet packet, long excessCycles, long now) {
        sources[sourceOf(packet.flow, packet.member)].warned(excessCycles, now);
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
        order.add(keyOf(now, tie), row);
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
        int row = made.addRow();
        packet.store(made.rows(), row, packet.born);
        order.add(keyOf(packet.born, tie), row);
    }

    private long keyOf(long cycle, int tieBreaker) {
        return ((cycle - base) << tieBits) | tieBreaker;
    }

    private long cycleAt(int place) {
        return base + (order.key(place) >>> tieBits);
    }

    private long nextCycle() {
        return Keys.lesser(agenda.earliest(), postponed.nextCycle());
    }

    private static long nextCycleOf(Source source) {
        long next = source.nextCycle();
        return next > Cycles.LAST ? NEVER : next;
    }
}
