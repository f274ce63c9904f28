package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.packet.Packet;
import java.util.function.ToIntFunction;

/** What a {@link HierarchicalScheduler} needs to know of a scheduler that serves other schedulers. */
interface Parent {
    Parent NONE = new Parent() {};

    static Parent of(Scheduler scheduler) {
        return scheduler instanceof Parent parent ? parent : NONE;
    }

    /**
     * Whether it charges a queue for a packet's size on arrival. Over a queue that is itself a scheduler, it is then
     * given that scheduler's choices, one at a time. Otherwise it is given a stand-in for each arrival.
     */
    default boolean tagsBySize() {
        return false;
    }

    /** Enqueues a packet that has been waiting behind the one last dequeued. */
    static boolean enqueueNext(Scheduler scheduler, Packet packet, long now) {
        return scheduler instanceof Continuing continuing
                ? continuing.enqueueNext(packet, now)
                : scheduler.enqueue(packet, now);
    }

    /** A parent that tags such a packet differently from a new arrival. */
    interface Continuing extends Parent {
        boolean enqueueNext(Packet packet, long now);
    }

    /** Its packets are stand-ins: if it needs the true size of one at the head of its queue, it must ask this. */
    default void sizeHeadsBy(ToIntFunction<Packet> size) {}
}
