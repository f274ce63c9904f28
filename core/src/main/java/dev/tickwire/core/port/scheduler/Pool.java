package dev.tickwire.core.port.scheduler;

import java.util.function.IntPredicate;

/** Queues that a scheduler serves as one, in order of admission, and what they are sure of together. */
public record Pool(IntPredicate holdsQueue, Guarantee guarantee) {}
