package dev.tickwire.emulator.observe.explain;

import org.jspecify.annotations.Nullable;

/**
 * All that is known of one packet.
 *
 * @param timeline at the port where it stayed longest, or null if it reached no port
 */
public record Explanation(Journey journey, @Nullable Timeline timeline) {}
