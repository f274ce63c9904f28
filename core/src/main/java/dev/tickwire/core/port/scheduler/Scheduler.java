package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.packet.Packet;
import org.jspecify.annotations.Nullable;

/**
 * Holds a port's waiting packets and chooses the next. It sees only events, never idle cycles, so it behaves the same
 * whether the clock steps or skips. The cycles that it is given never go back.
 *
 * <p>A scheduler that can do more also implements {@link Eviction}, {@link Guarantees}, {@link Metering}, {@link
 * Traceable}, {@link Reporting} or {@link Parent}. Each has a method {@code of}, which gives a neutral one for the rest.
 */
public interface Scheduler {
    /** Makes a scheduler from its settings. */
    interface Factory {
        Scheduler create(Settings settings, PortSpec port);
    }

    /** Takes a packet for {@code packet.queue}, or returns false to have it dropped. */
    boolean enqueue(Packet packet, long now);

    /**
     * Gives up the packet to send next, or returns null if none may go yet. It is called only while the scheduler holds
     * a packet. A call that returns null changes no later choice.
     */
    @Nullable
    Packet dequeue(long now);

    /**
     * After {@link #dequeue} has returned null: the later cycle in which to ask again if nothing arrives first, or
     * {@link Cycles#NEVER} if only an arrival or the release of a queue can change the answer.
     */
    default long notBefore() {
        return Cycles.NEVER;
    }

    /**
     * The packet last dequeued has left. This comes before the next dequeue, and before the arrivals of any cycle that
     * begins with the packet gone.
     */
    default void departed(long now) {}

    /** Follows {@link #departed} when no packet waits: a busy period has ended. */
    default void idle(long now) {}
}
