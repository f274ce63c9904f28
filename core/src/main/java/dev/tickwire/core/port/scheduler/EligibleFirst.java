package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.collections.LazyHeap;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import dev.tickwire.core.port.sorter.HeadOrder;
import dev.tickwire.core.port.sorter.Sorter;
import dev.tickwire.core.port.sorter.Tails;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The order of WF²Q and WF²Q+: the least finish tag among the head packets whose start tag virtual time has reached.
 * Only the eligible heads are in the port's sorter; the others are kept exactly, by start tag.
 */
final class EligibleFirst {
    private static final int FINISH = 0;
    private static final int ADMISSION = 1;
    private static final int SIZE = 2;
    private static final int WORDS = 3;

    private final PacketQueues queues;
    private final LazyHeap ineligible = new LazyHeap();
    private final HeadOrder eligible;
    private final Tails tails;

    /** What a choice needs of each head, side by side, so that it does not wait for packets to come into the cache. */
    private long[] heads;

    EligibleFirst(PortSpec port, TagScale scale) {
        int count = port.standingQueues();
        queues = new PacketQueues(count);
        eligible = new HeadOrder(queues, port.sorters(), new Sorter.Needs(count, scale.unitsPerCycle(), true));
        tails = new Tails(queues::count, queue -> isEmpty(queue) ? null : queues.tail(queue));
        heads = new long[WORDS * count];
    }

    void growTo(int count) {
        queues.growTo(count);
        heads = Arrays.copyOf(heads, WORDS * count);
    }

    boolean isEmpty(int queue) {
        return queues.isEmpty(queue);
    }

    /** Takes a packet that has its tags, or returns false if the sorter refuses it. */
    boolean add(Packet packet, long virtualTime) {
        packet.rank = packet.finishTag;
        if (!eligible.admits(packet.rank)) {
            return false;
        }
        if (queues.add(packet.queue, packet)) {
            makeHead(packet.queue, packet, virtualTime);
        }
        tails.changed(packet.queue);
        return true;
    }

    /** Makes eligible the heads that V has reached, or else those of the least start tag. Returns max(V, min S). */
    long reach(long virtualTime) {
        return ineligible.isEmpty() ? virtualTime : release(virtualTime);
    }

    private long release(long virtualTime) {
        boolean jumps = eligible.isEmpty() && ineligible.firstKey() - virtualTime > 0;
        long reached = jumps ? ineligible.firstKey() : virtualTime;
        while (!ineligible.isEmpty() && ineligible.firstKey() - reached <= 0) {
            int queue = ineligible.removeFirst();
            eligible.add(queue, heads[WORDS * queue + FINISH], heads[WORDS * queue + ADMISSION]);
        }
        return reached;
    }

    /** Chooses the queue to serve, after {@link #reach}; {@link #take} must follow. */
    int choose() {
        return eligible.removeFirst();
    }

    int headSize(int queue) {
        return (int) heads[WORDS * queue + SIZE];
    }

    /** Takes the chosen queue's head, given a time that V will have reached by the next choice. */
    Packet take(int queue, long virtualTime) {
        Packet packet = queues.remove(queue);
        if (isEmpty(queue)) {
            tails.changed(queue);
        } else {
            makeHead(queue, queues.head(queue), virtualTime);
        }
        return packet;
    }

    private void makeHead(int queue, Packet head, long virtualTime) {
        heads[WORDS * queue + SIZE] = head.size;
        if (head.startTag - virtualTime <= 0) {
            eligible.add(queue, head.finishTag, head.admission);
        } else {
            heads[WORDS * queue + FINISH] = head.finishTag;
            heads[WORDS * queue + ADMISSION] = head.admission;
            ineligible.add(queue, head.startTag, head.admission);
        }
    }

    /** See {@link Sorter#restart}. */
    void restart() {
        eligible.restart();
    }

    boolean canEvict() {
        return eligible.canRemove();
    }

    @Nullable
    Packet evict(int queue) {
        if (isEmpty(queue)
                || (queues.head(queue).next == null && !ineligible.remove(queue) && !eligible.remove(queue))) {
            return null;
        }
        Packet packet = queues.removeLast(queue);
        tails.changed(queue);
        return packet;
    }

    /** The queue of the greatest finish tag. */
    int lastInLine() {
        return tails.last();
    }
}
