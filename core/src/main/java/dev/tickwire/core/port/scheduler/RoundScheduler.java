package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import java.util.function.ToIntFunction;

/**
 * A scheduler that keeps its backlogged queues in a round, in the order in which they became backlogged, and a credit
 * for each. A queue leaves the round, and loses its credit, when its last packet starts or when it is held.
 */
abstract class RoundScheduler implements Holding, Eviction, Traceable, Parent {
    final PacketQueues queues;
    final Round round;

    private ToIntFunction<Packet> sizeOfHead = packet -> packet.size;
    private boolean turnBegun;

    RoundScheduler(PortSpec port) {
        queues = new PacketQueues(port.standingQueues());
        round = new Round(port.standingQueues());
    }

    final void growTo(int count) {
        queues.growTo(count);
        round.growTo(count);
    }

    /** A queue has left the round. */
    void loseCredit(int queue) {}

    @Override
    public boolean enqueue(Packet packet, long now) {
        if (queues.add(packet.queue, packet) && !round.isHeld(packet.queue)) {
            round.join(packet.queue);
        }
        return true;
    }

    @Override
    public final boolean canEvict() {
        return true;
    }

    @Override
    public Packet evict(int queue, long now) {
        Packet packet = queues.removeLast(queue);
        if (queues.isEmpty(queue) && !round.isHeld(queue)) {
            leave(queue);
        }
        return packet;
    }

    @Override
    public void hold(int queue, long now) {
        if (!queues.isEmpty(queue)) {
            leave(queue);
        }
        round.setHeld(queue, true);
    }

    @Override
    public void release(int queue, long now) {
        round.setHeld(queue, false);
        if (!queues.isEmpty(queue)) {
            round.join(queue);
        }
    }

    @Override
    public final void sizeHeadsBy(ToIntFunction<Packet> size) {
        sizeOfHead = size;
    }

    final int headSize(int queue) {
        return sizeOfHead.applyAsInt(queues.head(queue));
    }

    /** True once in each turn, the first time it is called. */
    final boolean beginTurn() {
        boolean begins = !turnBegun;
        turnBegun = true;
        return begins;
    }

    final void endTurn() {
        round.pass();
        turnBegun = false;
    }

    /** Takes a queue's head packet. The queue's turn ends if it has no other, or if {@code lastOfTurn}. */
    final Packet take(int queue, boolean lastOfTurn) {
        Packet packet = queues.remove(queue);
        if (queues.isEmpty(queue)) {
            leave(queue);
        } else if (lastOfTurn) {
            endTurn();
        }
        return packet;
    }

    private void leave(int queue) {
        turnBegun &= queue != round.current();
        round.leave(queue);
        loseCredit(queue);
    }
}
