package dev.tickwire.core.port.scheduler;

/**
 * A scheduler whose {@linkplain QueueSpec#holdable holdable} queues can be held. A held queue takes packets but sends
 * none. To the others it is as if it were empty, and at its release it competes as a queue that has just become
 * backlogged. {@link #dequeue} is called only while a queue that is not held has a packet, and {@link #idle} follows a
 * departure when none has.
 */
interface Holding extends Scheduler {
    /** The scheduler itself if it can hold queues, or else a {@link HeadGate} before it. */
    static Holding of(Scheduler scheduler, PortSpec port) {
        return scheduler instanceof Holding holding ? holding : new HeadGate(scheduler, port);
    }

    /** Holds a queue that is not held. */
    void hold(int queue, long now);

    /** Releases a queue that is held. */
    void release(int queue, long now);

    /** The bytes that a queue is meant to send in one go, or 0 if queues take no turns. */
    default long turnBytes(int queue) {
        return 0;
    }
}
