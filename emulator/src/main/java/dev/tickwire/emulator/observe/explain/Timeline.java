package dev.tickwire.emulator.observe.explain;

import java.util.List;

/**
 * What a port sent round the time at which one packet passed it, in order.
 *
 * @param leg the packet's own stay at the port
 * @param omitted how many transmissions at the beginning of the span were left out, to keep the list short
 */
public record Timeline(Leg leg, List<Transmission> transmissions, long omitted) {
    /** One packet on the wire. */
    public record Transmission(long packet, String flow, int size, long arrival, long start, long departure) {}
}
