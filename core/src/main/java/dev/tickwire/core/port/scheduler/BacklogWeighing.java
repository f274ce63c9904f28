package dev.tickwire.core.port.scheduler;

/** A scheduler that goes by the length of its queues, and so must hear of what waits before a {@link HeadGate}. */
public interface BacklogWeighing {
    static BacklogWeighing of(Scheduler scheduler) {
        return scheduler instanceof BacklogWeighing weighing ? weighing : (queue, bytes) -> {};
    }

    /** Counts bytes into a queue's backlog, or out of it if negative, though it is not given their packets. */
    void addBacklog(int queue, long bytes);
}
