package dev.tickwire.emulator.capture;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Protocols;
import dev.tickwire.core.source.Traffic.Part;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The flows of a trace, numbered in order of their first packets, with a tally of each. */
final class TraceFlows {
    static final int UNKNOWN = -1;

    private static final class Tally {
        final int index;
        final String name;
        final @Nullable Headers headers;
        long packets;
        long bytes;
        int largestPacket;
        int extent;

        Tally(int index, String name, @Nullable Headers headers) {
            this.index = index;
            this.name = name;
            this.headers = headers;
        }
    }

    private final Split split;
    private final int members;
    private final int ends;
    private final Map<FlowKey, Tally> tallies = new LinkedHashMap<>();
    private final FlowKey countingProbe = new FlowKey();

    TraceFlows(Split split, int members, int ends) {
        this.ends = ends;
        this.members = members;
        this.split = split;
    }

    void count(TraceRecord packet) {
        Tally tally = tallies.get(countingProbe.set(split, packet));
        if (tally == null) {
            tally = new Tally(size(), countingProbe.name(packet.headers), headersOfFlow(packet));
            tallies.put(new FlowKey().set(split, packet), tally);
        }
        long senders = packet.copies(members, ends);
        tally.packets += senders;
        tally.bytes += senders * packet.size;
        tally.extent = packet.extent;
        tally.largestPacket = Math.max(tally.largestPacket, packet.size);
    }

    /** Only a 5-tuple has headers that hold for the whole flow. */
    private @Nullable Headers headersOfFlow(TraceRecord packet) {
        if (split != Split.FIVE_TUPLE) {
            return null;
        }
        Headers tuple = new Headers();
        packet.copyFiveTuple(tuple, packet.headers);
        return tuple;
    }

    boolean isSentBy(TraceRecord packet, int member) {
        return packet.isSentBy(member, members, ends);
    }

    int size() {
        return tallies.size();
    }

    /** The number of a packet's flow, or {@link #UNKNOWN}. {@code probe} is the caller's own scratch space. */
    int indexOf(TraceRecord packet, FlowKey probe) {
        Tally tally = tallies.get(probe.set(split, packet));
        return tally == null ? UNKNOWN : tally.index;
    }

    /** The flows, with the mean rate of a member over {@code spanCycles}. A trace without packets still has one. */
    List<Part> parts(long spanCycles) {
        if (tallies.isEmpty()) {
            return List.of(Part.whole(Fraction.ZERO, Fraction.ONE, 1));
        }
        return tallies.values().stream()
                .map(tally -> new Part(
                        tally.name,
                        Fraction.of(tally.bytes, spanCycles).dividedBy(members),
                        Fraction.of(tally.bytes, tally.packets),
                        tally.largestPacket,
                        tally.headers,
                        false,
                        Protocols.UDP,
                        tally.extent))
                .toList();
    }
}
