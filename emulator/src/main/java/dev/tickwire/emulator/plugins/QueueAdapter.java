package dev.tickwire.emulator.plugins;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import dev.tickwire.core.port.scheduler.BacklogWeighing;
import dev.tickwire.core.port.scheduler.Scheduler;
import dev.tickwire.plugin.PacketView;
import dev.tickwire.plugin.QueueScheduler;
import dev.tickwire.plugin.WaitingPackets;
import java.util.Arrays;

/** Keeps the queues for a user's scheduler, and checks its choices. */
final class QueueAdapter implements Scheduler, BacklogWeighing, WaitingPackets {
    private final QueueScheduler scheduler;
    private final PluginFault fault;
    private final PacketQueues queues;
    private final int[] packets;
    private final long[] bytes;
    private final PacketWindow arriving = new PacketWindow();

    /** One for each queue, so that two heads can be compared. */
    private final PacketWindow[] heads;

    QueueAdapter(QueueScheduler scheduler, int queueCount, PluginFault fault) {
        this.scheduler = scheduler;
        this.fault = fault;
        queues = new PacketQueues(queueCount);
        packets = new int[queueCount];
        bytes = new long[queueCount];
        heads = new PacketWindow[queueCount];
        Arrays.setAll(heads, queue -> new PacketWindow());
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        queues.add(packet.queue, packet);
        packets[packet.queue]++;
        bytes[packet.queue] += packet.size;
        try {
            scheduler.enqueued(arriving.on(packet), this, now);
            return true;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw fault.from(e);
        }
    }

    @Override
    public Packet dequeue(long now) {
        int queue;
        try {
            queue = scheduler.select(this, now);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw fault.from(e);
        }
        if (queue < 0 || queue >= packets.length || packets[queue] == 0) {
            throw fault.because(
                    "in cycle " + now + ", select returned " + queue + ", which is not a queue that has a packet");
        }
        Packet packet = queues.remove(queue);
        packets[queue]--;
        bytes[queue] -= packet.size;
        return packet;
    }

    @Override
    public void idle(long now) {
        try {
            scheduler.idle(now);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw fault.from(e);
        }
    }

    @Override
    public void addBacklog(int queue, long moreBytes) {
        bytes[queue] += moreBytes;
    }

    @Override
    public int packets(int queue) {
        return packets[queue];
    }

    @Override
    public long bytes(int queue) {
        return packets[queue] == 0 ? 0 : bytes[queue];
    }

    @Override
    public PacketView head(int queue) {
        if (packets[queue] == 0) {
            throw new IllegalStateException("queue " + queue + " has no head, since it is empty");
        }
        return heads[queue].on(queues.head(queue));
    }
}
