package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A queue that is itself a scheduler, as its parent sees it. */
final class Branch {
    final int slot;
    final HierarchicalScheduler child;

    /** The packet that the child has given up, and the parent has not yet sent. */
    private @Nullable Packet chosen;

    /** Choices whose queue was held before they were sent. Each goes first when its queue is released. */
    private final List<Packet> setAside = new ArrayList<>();

    /** From the choice of a packet until it has gone. */
    private boolean inService;

    /** Whether the child has still to be told that its last choice has gone. */
    private boolean childAwaitsDeparture;

    Branch(int slot, HierarchicalScheduler child) {
        this.slot = slot;
        this.child = child;
    }

    /** Whether it has a packet that no hold below keeps back. */
    boolean maySend() {
        return chosen != null || child.maySend() || firstReleased() >= 0;
    }

    /** Whether it may be asked to choose a packet. */
    boolean isReady() {
        return !inService && maySend();
    }

    /** Whether holds below keep back all of its packets, and it has some. */
    boolean isBlocked() {
        return !maySend() && !(child.leaves().isEmpty() && setAside.isEmpty());
    }

    /** The next packet. The child is asked for it if that has not happened yet. */
    Packet peek(long now) {
        if (chosen == null) {
            int released = firstReleased();
            childAwaitsDeparture = released < 0;
            chosen = released < 0 ? Objects.requireNonNull(child.dequeue(now)) : setAside.remove(released);
            inService = true;
        }
        return chosen;
    }

    private int firstReleased() {
        for (int i = 0; i < setAside.size(); i++) {
            if (!child.isHeld(setAside.get(i).queue)) {
                return i;
            }
        }
        return -1;
    }

    Packet take(long now) {
        Packet packet = peek(now);
        chosen = null;
        return packet;
    }

    /** Undoes a choice that a hold below has overtaken, and returns whether there was one. */
    boolean setAsideIfHeld(long now) {
        if (chosen == null || !child.isHeld(chosen.queue)) {
            return false;
        }
        setAside.add(0, take(now));
        departed(now);
        return true;
    }

    /** Takes out a leaf's packet that was set aside, if there is one. */
    @Nullable
    Packet evictSetAside(int leaf) {
        for (int i = setAside.size() - 1; i >= 0; i--) {
            if (setAside.get(i).queue == leaf) {
                return setAside.remove(i);
            }
        }
        return null;
    }

    void departed(long now) {
        inService = false;
        if (childAwaitsDeparture) {
            childAwaitsDeparture = false;
            child.departed(now);
            restIfEmpty(now);
        }
    }

    void restIfEmpty(long now) {
        if (!childAwaitsDeparture && child.leaves().isEmpty()) {
            child.idle(now);
        }
    }

    /** The leaf of the packet that would be sent last, or -1. */
    int lastInLine() {
        return chosen != null && child.leaves().isEmpty() ? chosen.queue : child.lastInLine();
    }
}
