package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.collections.LazyHeap;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import dev.tickwire.core.port.sorter.Sorter;
import dev.tickwire.core.port.sorter.Tails;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The order of WF²Q and WF²Q+: the least finish tag among the head packets whose start tag virtual time has reached.
 * Only the eligible heads are in the port's sorter; the others are kept exactly, by start tag.
 */
final class EligibleFirst {
    private final @Nullable Packet[] heads;
    private final PacketQueues behindHead;
    private final LazyHeap ineligible;
    private final Sorter eligible;
    private final Tails tails;

    EligibleFirst(PortSpec port, TagScale scale) {
        int queues = port.queues().size();
        heads = new Packet[queues];
        behindHead = new PacketQueues(queues);
        ineligible = new LazyHeap();
        eligible = port.sorters().create(new Sorter.Needs(queues, scale.unitsPerCycle(), true));
        tails = new Tails(() -> queues, queue -> behindHead.isEmpty(queue) ? heads[queue] : behindHead.tail(queue));
    }

    boolean isEmpty(int queue) {
        return heads[queue] == null;
    }

    /** Takes a packet that has its tags, or returns false if the sorter refuses it. */
    boolean add(Packet packet, long virtualTime) {
        packet.rank = packet.finishTag;
        if (!eligible.admits(packet.rank)) {
            return false;
        }
        if (isEmpty(packet.queue)) {
            makeHead(packet, virtualTime);
        } else {
            behindHead.add(packet.queue, packet);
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
            eligible.add(Objects.requireNonNull(heads[ineligible.removeFirst()]));
        }
        return reached;
    }

    /** Takes the packet to send, after {@link #reach}; {@link #advance} must follow. */
    Packet remove() {
        return eligible.remove();
    }

    /** Replaces the head that was removed, given a time that V will have reached by the next choice. */
    void advance(int queue, long virtualTime) {
        if (behindHead.isEmpty(queue)) {
            heads[queue] = null;
            tails.changed(queue);
        } else {
            makeHead(behindHead.remove(queue), virtualTime);
        }
    }

    private void makeHead(Packet packet, long virtualTime) {
        heads[packet.queue] = packet;
        if (packet.startTag - virtualTime <= 0) {
            eligible.add(packet);
        } else {
            ineligible.add(packet.queue, packet.startTag, packet.admission);
        }
    }

    boolean canEvict() {
        return eligible.canEvict();
    }

    @Nullable
    Packet evict(int queue) {
        Packet packet = behindHead.isEmpty(queue) ? evictHead(queue) : behindHead.removeLast(queue);
        tails.changed(queue);
        return packet;
    }

    private @Nullable Packet evictHead(int queue) {
        Packet head = ineligible.remove(queue) ? heads[queue] : eligible.evict(queue);
        if (head != null) {
            heads[queue] = null;
        }
        return head;
    }

    /** The queue of the greatest finish tag. */
    int lastInLine() {
        return tails.last();
    }
}
