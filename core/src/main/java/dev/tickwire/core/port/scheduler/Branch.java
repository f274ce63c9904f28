package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import org.jspecify.annotations.Nullable;

/** A queue that is itself a scheduler, as its parent sees it. */
final class Branch {
    final int slot;
    final HierarchicalScheduler child;

    /** The packet that the child has given up, and the parent has not yet sent. */
    private @Nullable Packet chosen;

    /** From the child's choice of a packet until it has been told that the packet has gone. */
    private boolean inService;

    Branch(int slot, HierarchicalScheduler child) {
        this.slot = slot;
        this.child = child;
    }

    /** Whether the child has a packet, and may be asked for it. */
    boolean isReady() {
        return !inService && !child.isEmpty();
    }

    /** The next packet. The child is asked for it if that has not happened yet. */
    Packet peek(long now) {
        if (chosen == null) {
            chosen = child.dequeue(now);
            inService = true;
        }
        return chosen;
    }

    Packet take(long now) {
        Packet packet = peek(now);
        chosen = null;
        return packet;
    }

    void departed(long now) {
        inService = false;
        child.departed(now);
        restIfEmpty(now);
    }

    void restIfEmpty(long now) {
        if (!inService && child.isEmpty()) {
            child.idle(now);
        }
    }

    /** The leaf of the packet that would be sent last, or -1. */
    int lastInLine() {
        return chosen != null && child.isEmpty() ? chosen.queue : child.lastInLine();
    }
}
