package dev.tickwire.core.port.classifier;

import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Prefix;
import dev.tickwire.core.port.classifier.PacketRange.Truth;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A test of a packet. A packet that lacks the field fails it. */
public interface Condition {
    boolean holds(Packet packet);

    /** For how many of a range of packets it holds. In doubt, the answer is {@link Truth#PERHAPS}. */
    default Truth over(PacketRange packets) {
        return packets.testHeaders(this);
    }

    static Condition oneOf(Field field, BitSet values) {
        return new Condition() {
            @Override
            public boolean holds(Packet packet) {
                int value = field.of(packet);
                return value != Headers.ABSENT && values.get(value);
            }

            @Override
            public Truth over(PacketRange packets) {
                return packets.test(this, field);
            }
        };
    }

    static Condition sourceIn(Prefix prefix) {
        return packet ->
                prefix.contains(packet.headers().ipVersion, packet.headers().sourceHigh, packet.headers().sourceLow);
    }

    static Condition destinationIn(Prefix prefix) {
        return packet -> prefix.contains(
                packet.headers().ipVersion, packet.headers().destinationHigh, packet.headers().destinationLow);
    }

    static Condition all(List<Condition> conditions) {
        return firstThatIs(false, conditions);
    }

    static Condition any(List<Condition> conditions) {
        return firstThatIs(true, conditions);
    }

    /** Gives the deciding answer as soon as one of the conditions does, and otherwise the opposite. */
    private static Condition firstThatIs(boolean deciding, List<Condition> conditions) {
        Condition[] each = conditions.toArray(new Condition[0]);
        if (each.length == 1) {
            return each[0];
        }
        return new Condition() {
            @Override
            public boolean holds(Packet packet) {
                for (Condition condition : each) {
                    if (condition.holds(packet) == deciding) {
                        return deciding;
                    }
                }
                return !deciding;
            }

            @Override
            public Truth over(PacketRange packets) {
                Stream<Truth> truths = conditions.stream().map(condition -> condition.over(packets));
                return deciding
                        ? truths.max(Comparator.naturalOrder()).orElse(Truth.NONE)
                        : truths.min(Comparator.naturalOrder()).orElse(Truth.ALL);
            }
        };
    }
}
