package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import java.util.List;
import java.util.Objects;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Lets any scheduler hold queues, by giving it only the head packet of each holdable one. The rest wait outside without
 * tags, so a held queue has nothing that could age into credit. A head that is caught inside by a hold is taken back
 * when the scheduler chooses it, as if it had been dropped, and is offered anew at the release.
 */
final class HeadGate extends ForwardingScheduler implements Holding, Parent.Continuing {
    private static final int NO_QUEUE = -1;

    private final List<QueueSpec> queues;
    private final BacklogWeighing weighing;
    private final PacketQueues outside;
    private final long[] bytesOutside;
    private final boolean[] held;
    private final boolean[] hasHeadInside;

    /** The queues whose head the scheduler has refused. A waiting packet is not dropped for that, but offered again. */
    private final IntArrayList refused = new IntArrayList();

    private long packetsInside;
    private long allBytesOutside;
    private int served = NO_QUEUE;

    HeadGate(Scheduler scheduler, PortSpec port) {
        super(scheduler);
        queues = port.queues();
        weighing = BacklogWeighing.of(scheduler);
        outside = new PacketQueues(queues.size());
        bytesOutside = new long[queues.size()];
        held = new boolean[queues.size()];
        hasHeadInside = new boolean[queues.size()];
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        return keepsOutside(packet) || enter(packet, false, now);
    }

    @Override
    public boolean enqueueNext(Packet packet, long now) {
        return keepsOutside(packet) || enter(packet, true, now);
    }

    private boolean keepsOutside(Packet packet) {
        int queue = packet.queue;
        boolean waits = held[queue] || hasHeadInside[queue] || !outside.isEmpty(queue);
        if (waits) {
            outside.add(queue, packet);
            countOutside(queue, packet.size);
        }
        return waits;
    }

    private boolean enter(Packet packet, boolean followsOn, long now) {
        boolean admitted = followsOn ? Parent.enqueueNext(inner, packet, now) : inner.enqueue(packet, now);
        if (admitted) {
            hasHeadInside[packet.queue] = queues.get(packet.queue).holdable();
            packetsInside++;
        }
        return admitted;
    }

    @Override
    public Packet dequeue(long now) {
        while (true) {
            Packet packet = left(Objects.requireNonNull(inner.dequeue(now)));
            if (!held[packet.queue]) {
                served = packet.queue;
                return packet;
            }
            putBack(packet);
            departed(now);
        }
    }

    @Override
    public void departed(long now) {
        if (served != NO_QUEUE) {
            offerHead(served, true, now);
            served = NO_QUEUE;
        }
        inner.departed(now);
        for (int i = refused.size() - 1; i >= 0; i--) {
            int queue = refused.getInt(i);
            refused.fastUnorderedRemove(i);
            offerHead(queue, false, now);
        }
    }

    @Override
    public void idle(long now) {
        if (packetsInside == 0) {
            inner.idle(now);
        }
    }

    @Override
    public void hold(int queue, long now) {
        weighing.addBacklog(queue, -bytesOutside[queue]);
        held[queue] = true;
    }

    @Override
    public void release(int queue, long now) {
        held[queue] = false;
        weighing.addBacklog(queue, bytesOutside[queue]);
        offerHead(queue, false, now);
    }

    private void offerHead(int queue, boolean followsOn, long now) {
        if (!held[queue] && !hasHeadInside[queue] && !outside.isEmpty(queue)) {
            Packet head = outside.remove(queue);
            countOutside(queue, -head.size);
            if (!enter(head, followsOn, now)) {
                putBack(head);
                if (!refused.containsInt(queue)) {
                    refused.addInt(queue);
                }
            }
        }
    }

    private void putBack(Packet packet) {
        outside.addFirst(packet.queue, packet);
        countOutside(packet.queue, packet.size);
    }

    private Packet left(Packet packet) {
        hasHeadInside[packet.queue] = false;
        packetsInside--;
        return packet;
    }

    private void countOutside(int queue, int bytes) {
        bytesOutside[queue] += bytes;
        allBytesOutside += bytes;
        if (!held[queue]) {
            weighing.addBacklog(queue, bytes);
        }
    }

    @Override
    public @Nullable Packet evict(int queue, long now) {
        if (outside.isEmpty(queue)) {
            Packet packet = super.evict(queue, now);
            return packet == null ? null : left(packet);
        }
        Packet packet = outside.removeLast(queue);
        countOutside(queue, -packet.size);
        return packet;
    }

    /** Packets outside have no stamps to compare. */
    @Override
    public int lastInLine() {
        return allBytesOutside == 0 ? super.lastInLine() : -1;
    }
}
