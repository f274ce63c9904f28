package dev.tickwire.emulator.run.result;

import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.stats.Occupancy;

/**
 * What a memory that ports share has held.
 *
 * @param size in bytes or in packets
 */
public record MemoryResult(String name, Capacity size, Occupancy occupancy) {}
