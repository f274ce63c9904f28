package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Settings;

/**
 * A scheduler whose queues a {@link QueuePool} can make during the run, and pass from flow to flow. It reads {@code
 * packet.queue} only while it enqueues.
 */
public interface Recycling extends Scheduler {
    /** Makes a scheduler that has only the port's {@linkplain PortSpec#standingRuns standing} queues. */
    interface Factory extends Scheduler.Factory {
        @Override
        Recycling create(Settings settings, PortSpec port);
    }

    /** Makes some queues, which are numbered on from its last. */
    void addQueues(QueueRun run);

    /** Whether a queue is empty, and will treat its next packet as if it had never had one. */
    boolean isSpent(int queue);
}
