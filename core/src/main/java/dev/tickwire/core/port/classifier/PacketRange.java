package dev.tickwire.core.port.classifier;

import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.packet.Packet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * All that the packets of a flow can look like at a port, as far as is known before a run.
 *
 * @param headers those of its members, or none if they can be anything
 * @param colour the colour that they start with
 * @param ingress the port by which they enter the router, if there is only one
 */
public record PacketRange(int flow, List<Headers> headers, Colour colour, Marks marks, OptionalInt ingress) {
    /** For how many of the packets a condition holds, in rising order. */
    public enum Truth {
        NONE,
        PERHAPS,
        ALL
    }

    private static final int ECN_VALUES = 4;

    /** Tries a condition that reads only this field on every value that the field can have. */
    Truth test(Condition condition, Field field) {
        Packet sample = headers.isEmpty() ? new Packet() : new Packet(headers.get(0));
        sample.flow = flow;
        return switch (field) {
            case FLOW -> over(List.of(flow), value -> condition.holds(sample));
            case INGRESS ->
                over(ingress.stream().boxed().toList(), value -> {
                    sample.setIngress(value);
                    return condition.holds(sample);
                });
            case COLOUR ->
                over(marks.colour() ? List.of(Colour.values()) : List.of(colour), value -> {
                    sample.setColour(value);
                    return condition.holds(sample);
                });
            case DSCP, TOS, PRECEDENCE ->
                over(trafficClasses(), value -> {
                    sample.setTrafficClass(value);
                    return condition.holds(sample);
                });
            case PROTOCOL, SOURCE_PORT, DESTINATION_PORT, VLAN_PRIORITY -> testHeaders(condition);
        };
    }

    /** Tries a condition that reads only what no stage changes on every member. */
    Truth testHeaders(Condition condition) {
        return over(headers, value -> condition.holds(new Packet(value)));
    }

    /** The members of a flow start with the same traffic class. */
    private List<Integer> trafficClasses() {
        if (headers.isEmpty()) {
            return List.of();
        }
        int own = headers.get(0).trafficClass;
        List<Integer> ecns = marks.ecn() || own % ECN_VALUES != 0 ? List.of(0, 1, 2, 3) : List.of(0);
        return Stream.concat(Stream.of(own / ECN_VALUES), marks.dscps().stream())
                .flatMap(dscp -> ecns.stream().map(ecn -> dscp * ECN_VALUES + ecn))
                .toList();
    }

    /** No values stand for unknown ones. */
    private static <T> Truth over(List<T> values, Predicate<T> holds) {
        if (values.isEmpty()) {
            return Truth.PERHAPS;
        }
        if (values.stream().allMatch(holds)) {
            return Truth.ALL;
        }
        return values.stream().anyMatch(holds) ? Truth.PERHAPS : Truth.NONE;
    }
}
