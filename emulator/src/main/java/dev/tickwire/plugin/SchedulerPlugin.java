package dev.tickwire.plugin;

/**
 * A user's scheduler: a {@link RankFunction} or a {@link QueueScheduler}. Each port gets its own instance. In a file
 * that a scenario names, the class needs a constructor that takes a {@link PortView}, or one that takes nothing.
 *
 * <p>It is called only when something happens, never in idle cycles, and from one thread at a time. To keep runs
 * repeatable it must not use static state, the time of day or unseeded random numbers.
 */
public sealed interface SchedulerPlugin permits RankFunction, QueueScheduler {
    /** The port has sent its last packet, and none waits. If this is overridden, a hardware sorter starts afresh too. */
    default void idle(long now) {}
}
