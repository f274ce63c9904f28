package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;

/**
 * What a queue is entitled to, in the terms of every kind of scheduler, so that any can serve it. The members of a flow
 * with a {@code count} have a queue each, next to each other, and share one instance.
 *
 * @param reserve bytes per cycle
 * @param reserveAsGiven the same in packets per cycle, if it was written so
 * @param priority 0 is served first
 * @param quantum bytes per round
 * @param settings the queue's own, for the parameters that only some schedulers read
 * @param holdable whether it, or a queue below it, may be held
 */
public record QueueSpec(
        String name,
        Fraction reserve,
        Rate reserveAsGiven,
        Fraction weight,
        int priority,
        long quantum,
        Settings settings,
        boolean holdable) {
    /** A queue that is never held. */
    public QueueSpec(
            String name,
            Fraction reserve,
            Rate reserveAsGiven,
            Fraction weight,
            int priority,
            long quantum,
            Settings settings) {
        this(name, reserve, reserveAsGiven, weight, priority, quantum, settings, false);
    }

    public QueueSpec asHoldable() {
        return new QueueSpec(name, reserve, reserveAsGiven, weight, priority, quantum, settings, true);
    }

    public QueueSpec withWeight(Fraction newWeight) {
        return new QueueSpec(name, reserve, reserveAsGiven, newWeight, priority, quantum, settings, holdable);
    }
}
