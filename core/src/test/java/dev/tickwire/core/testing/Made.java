package dev.tickwire.core.testing;

import dev.tickwire.core.packet.Colour;

/** A packet as its source made it. */
public record Made(long cycle, int flow, int member, int size, int trafficClass, Colour colour) {}
