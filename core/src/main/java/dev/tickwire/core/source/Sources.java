package dev.tickwire.core.source;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.Agenda;
import dev.tickwire.core.collections.LookaheadAgenda;
import dev.tickwire.core.collections.TournamentTree;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/** The stage that fires every source. Those due in the same cycle fire in the order in which they were added. */
public final class Sources extends Stage {
    /** Up to about this many, a tree's waits for memory cost less than looking ahead does. */
    private static final int CACHED_SOURCES = 16_384;

    private final long warmup;
    private final int[] firstSlotOfFlow;
    private final Source[] sources;
    private final Agenda agenda;
    private int added;

    /**
     * Makes room for that many reported flows, and that many sources over all of them.
     *
     * @param closedLoop whether any hears of deliveries, which keep changing the order in which sources fire
     */
    public Sources(int flows, int sourceCount, boolean closedLoop, long warmupCycles) {
        super("source", "source");
        warmup = warmupCycles;
        firstSlotOfFlow = new int[flows];
        sources = new Source[sourceCount];
        agenda = sourceCount > CACHED_SOURCES && !closedLoop
                ? new LookaheadAgenda(slot -> sources[slot].prefetch())
                : new TournamentTree(sourceCount);
    }

    /** Opens a flow's members, each with a stream forked from the flow's. There is a feed for each of its parts. */
    public void add(Traffic traffic, List<Feed> feeds, int members, long startCycle, RandomStream random) {
        Feed[] parts = feeds.toArray(new Feed[0]);
        for (Feed part : parts) {
            firstSlotOfFlow[part.flow()] = added;
        }
        for (int member = 0; member < members; member++) {
            sources[added] = traffic.open(new Origin(this, parts, member, members, startCycle, random.fork(member)));
            reschedule(added++);
        }
    }

    @Override
    protected boolean originates() {
        return true;
    }

    @Override
    protected final long tickAlone(long first, long limit, long packetQuota) {
        return super.tickAlone(first, limit, packetQuota);
    }

    @Override
    protected long tick(long now) {
        while (agenda.earliest() <= now) {
            int slot = agenda.first();
            sources[slot].fire(now);
            reschedule(slot);
        }
        return agenda.earliest();
    }

    /** Tells a closed-loop source of a delivery. The caller must be coupled to this stage. */
    public void delivered(Packet packet, long now) {
        int slot = firstSlotOfFlow[packet.flow] + packet.member;
        sources[slot].delivered(packet, now);
        reschedule(slot);
        wake(agenda.earliest());
    }

    /** Warns the source of a packet. The caller must be coupled to this stage. */
    public void warn(Packet packet, long excessCycles, long now) {
        int slot = firstSlotOfFlow[packet.flow] + packet.member;
        sources[slot].warned(excessCycles, now);
        reschedule(slot);
        wake(agenda.earliest());
    }

    /** Whether no source will fire again unless it hears of a packet. */
    public boolean areDone() {
        return agenda.earliest() == NEVER;
    }

    public void close() {
        for (int slot = 0; slot < added; slot++) {
            sources[slot].close();
        }
    }

    private void reschedule(int slot) {
        long next = sources[slot].nextCycle();
        agenda.set(slot, next > Cycles.LAST ? NEVER : next);
    }

    Packet create(long now) {
        Packet packet = pool().take();
        packet.born = now;
        packet.measured = now >= warmup;
        return packet;
    }
}
