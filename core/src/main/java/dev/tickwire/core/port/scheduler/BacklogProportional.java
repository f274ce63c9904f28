package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/**
 * Backlog-proportional rate: a fluid server that gives each queue R·b·w / Σ b·w, where b is its backlog in bytes.
 * Tufail, Jennes and Leduc 1999 name it without a form for packets, so this is our own: while a packet is sent, each
 * backlogged queue is credited with its share of the bytes, and the head with the fewest bytes not yet credited goes
 * next. A queue pays for what it sends, and loses its credit or debt when it empties.
 *
 * <p>Every rate changes with every packet, so each choice scans the backlogged queues.
 */
final class BacklogProportional extends RoundScheduler {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "bpr",
            "Backlog-proportional rate: in proportion to each queue's backlog times its weight",
            List.of(),
            (settings, port) -> new BacklogProportional(port));

    private final WeightedBacklog backlog;
    private final double[] creditBytes;

    /** What a held queue has waiting, which earns it no share. */
    private final long[] heldBytes;

    private BacklogProportional(PortSpec port) {
        super(port);
        backlog = new WeightedBacklog(port);
        creditBytes = new double[port.queues().size()];
        heldBytes = new long[creditBytes.length];
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        count(packet.queue, packet.size);
        return super.enqueue(packet, now);
    }

    @Override
    public Packet dequeue(long now) {
        Packet best = nearestToDone();
        best.startTag = Math.round(creditBytes[best.queue]);
        for (int i = 0, queue = round.current(); i < round.size(); i++, queue = round.after(queue)) {
            creditBytes[queue] += best.size * backlog.shareOf(queue);
        }
        creditBytes[best.queue] -= best.size;
        backlog.add(best.queue, -best.size);
        return take(best.queue, false);
    }

    private Packet nearestToDone() {
        Packet best = queues.head(round.current());
        double fewest = Double.POSITIVE_INFINITY;
        for (int i = 0, queue = round.current(); i < round.size(); i++, queue = round.after(queue)) {
            Packet head = queues.head(queue);
            double left = head.size - creditBytes[queue];
            if (left < fewest || (left == fewest && head.admission < best.admission)) {
                best = head;
                fewest = left;
            }
        }
        return best;
    }

    @Override
    public Packet evict(int queue, long now) {
        Packet packet = super.evict(queue, now);
        count(queue, -packet.size);
        return packet;
    }

    private void count(int queue, int bytes) {
        if (round.isHeld(queue)) {
            heldBytes[queue] += bytes;
        } else {
            backlog.add(queue, bytes);
        }
    }

    @Override
    public void hold(int queue, long now) {
        super.hold(queue, now);
        heldBytes[queue] = backlog.bytes(queue);
        backlog.add(queue, -heldBytes[queue]);
    }

    @Override
    public void release(int queue, long now) {
        super.release(queue, now);
        backlog.add(queue, heldBytes[queue]);
    }

    @Override
    void loseCredit(int queue) {
        creditBytes[queue] = 0;
    }

    @Override
    public TagNames tagNames() {
        return new TagNames("credit", "", 1);
    }
}
