package dev.tickwire.emulator.observe.explain;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.LinkedHashMap;
import java.util.Map;

/** When and where a packet was at one stage, as the first run finds it. A time is {@code NEVER} until it is known. */
final class Stay {
    final TracedStage at;
    final int queue;
    final int ingress;
    final int egress;
    final long arrival;
    final Map<String, Fraction> tags = new LinkedHashMap<>();
    long admission = NEVER;
    long start = NEVER;
    long departure = NEVER;

    /** Whether the stage serves cells by grants, so that a packet may have to wait again after its start. */
    boolean inCells;

    Stay(TracedStage at, Packet packet) {
        this.at = at;
        queue = packet.queue;
        ingress = packet.ingress();
        egress = packet.egress();
        arrival = packet.arrival;
    }

    void endBy(long cycle) {
        start = Math.min(start, cycle);
        admission = Math.min(admission, start);
        departure = Math.min(departure, cycle);
    }

    void noteTags(Packet packet) {
        if (!at.startTagName().isEmpty()) {
            tags.put(
                    at.startTagName(),
                    Fraction.of(packet.startTag, at.tagNames().divisor()));
        }
        if (!at.finishTagName().isEmpty()) {
            tags.put(
                    at.finishTagName(),
                    Fraction.of(packet.finishTag, at.tagNames().divisor()));
        }
    }
}
