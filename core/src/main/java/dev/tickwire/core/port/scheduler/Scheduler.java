package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Gauges;
import dev.tickwire.core.stats.MetricSink;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Holds a port's waiting packets and chooses the next. It sees only events, never idle cycles, so it behaves the same
 * whether the clock steps or skips. The cycles that it is given never go back.
 */
public interface Scheduler {
    /** Makes a scheduler from its settings. */
    interface Factory {
        Scheduler create(Settings settings, PortSpec port);
    }

    /** Takes a packet for {@code packet.queue}, or returns false to have it dropped. */
    boolean enqueue(Packet packet, long now);

    /** A packet for {@code packet.queue} was dropped on arrival, without being offered to {@link #enqueue}. */
    default void turnedAway(Packet packet, long now) {}

    /** Gives up the packet to send next. It is called only while the scheduler holds one. */
    Packet dequeue(long now);

    /**
     * The packet last dequeued has left. This comes before the next dequeue, and before the arrivals of any cycle that
     * begins with the packet gone.
     */
    default void departed(long now) {}

    /** Follows {@link #departed} when no packet waits: a busy period has ended. */
    default void idle(long now) {}

    /** Whether {@link #evict} always finds a packet in a queue that has one. */
    default boolean canEvict() {
        return false;
    }

    /** Takes out the last packet of a queue that has one, to make room, or returns null if it cannot. */
    default @Nullable Packet evict(int queue, long now) {
        return null;
    }

    /** The queue of the waiting packet with the greatest stamp, or -1 if it has no such order. */
    default int lastInLine() {
        return -1;
    }

    /** The service that a queue is sure of, if there is any. */
    default Optional<Guarantee> guarantee(int queue) {
        return Optional.empty();
    }

    /** The queues that it serves as one, if these are sure of anything together. */
    default Optional<Pool> pool() {
        return Optional.empty();
    }

    /**
     * Whether it charges a queue for a packet's size on arrival. Over a queue that is itself a scheduler, it is then
     * given that scheduler's choices, one at a time. Otherwise it is given a stand-in for each arrival.
     */
    default boolean tagsBySize() {
        return false;
    }

    /** Like {@link #enqueue}, for a packet that has been waiting behind the one last dequeued. */
    default boolean enqueueNext(Packet packet, long now) {
        return enqueue(packet, now);
    }

    /** Its packets are stand-ins: if it needs the true size of one at the head of its queue, it must ask this. */
    default void sizeHeadsBy(ToIntFunction<Packet> size) {}

    /** Reads a queue's state into the cache, changing nothing, and returns any sum of what it read. */
    default long prefetch(int queue) {
        return 0;
    }

    /** Whether it uses {@link PortSpec#feedback}, so that the port must tick together with the sources. */
    default boolean warnsSources() {
        return false;
    }

    /** What it leaves in a packet's tags. */
    default TagNames tagNames() {
        return TagNames.NONE;
    }

    /** Offers the inner values that waveforms show. */
    default void gauges(Gauges gauges) {}

    /** Gives the figures that only this scheduler has. */
    default void report(MetricSink report) {}
}
