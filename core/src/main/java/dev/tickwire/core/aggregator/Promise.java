package dev.tickwire.core.aggregator;

import dev.tickwire.core.math.Fraction;
import org.jspecify.annotations.Nullable;

/**
 * What a merger promises one input, whatever the others do. The hop out of it is not counted.
 *
 * @param rate bytes per cycle, or null if it holds nothing back
 * @param latencyCycles the published bound on how far the input falls behind a line of that rate
 * @param lagCycles how far it can fall behind in fact, which is no more
 */
public record Promise(@Nullable Fraction rate, double latencyCycles, double lagCycles) {}
