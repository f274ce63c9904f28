package dev.tickwire.emulator.scenario.header;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.HeaderField;
import dev.tickwire.core.packet.Notation;
import dev.tickwire.core.packet.Prefix;
import dev.tickwire.core.port.classifier.Condition;
import dev.tickwire.core.port.classifier.Field;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The conditions under a {@code match} key. All keys of a mapping must hold, each for any one of its values. */
public final class Match {
    private static final Param<List<BitSet>> DSCP = Notation.DSCP.ranges("dscp", "The DSCP, after any marking");
    private static final Param<List<BitSet>> TOS = Notation.OCTET.ranges("tos", "The whole ToS or traffic class octet");
    private static final Param<List<BitSet>> PRECEDENCE =
            Notation.THREE_BITS.ranges("precedence", "The top three bits of the ToS octet");
    private static final Param<List<BitSet>> PROTOCOL = Notation.PROTOCOL.ranges("protocol", "The IP protocol");
    private static final Param<List<Prefix>> SRC = prefixes("src", "The source address");
    private static final Param<List<Prefix>> DST = prefixes("dst", "The destination address");
    private static final Param<List<Prefix>> ADDRESS = prefixes("address", "Either address");
    private static final Param<List<BitSet>> SRC_PORT = Notation.PORT.ranges("src_port", "The source port");
    private static final Param<List<BitSet>> DST_PORT = Notation.PORT.ranges("dst_port", "The destination port");
    private static final Param<List<BitSet>> PORT = Notation.PORT.ranges("port", "The source or the destination port");
    private static final Param<List<BitSet>> VLAN_PRIORITY =
            Notation.THREE_BITS.ranges("vlan_priority", "The priority in the outer VLAN tag");
    private static final Param<List<BitSet>> INGRESS =
            Notation.OCTET.ranges("ingress", "The number of the port by which it entered the router");
    private static final Param<List<Colour>> COLOUR = Param.choice(
                    "colour", "The colour, after any policer", Colour.class)
            .list()
            .optional("any");
    private static final Param<List<String>> FLOW =
            Param.text("flow", "The name of its flow").list().optional("any");

    public static final List<Param<?>> KEYS = List.of(
            DSCP,
            TOS,
            PRECEDENCE,
            PROTOCOL,
            SRC,
            DST,
            ADDRESS,
            SRC_PORT,
            DST_PORT,
            PORT,
            VLAN_PRIORITY,
            INGRESS,
            COLOUR,
            FLOW);

    private final Settings match;
    private final List<Condition> conditions = new ArrayList<>();

    private Match(Settings match) {
        this.match = match;
    }

    private static Param<List<Prefix>> prefixes(String name, String meaning) {
        return Param.custom(name, meaning, "an IPv4 or IPv6 prefix", Prefix::parse)
                .list()
                .optional("any");
    }

    /**
     * The condition that one mapping states.
     *
     * @param flowsByName the indexes of the flows that each name stands for; asked for only if the mapping names one
     */
    public static Condition of(Settings match, Supplier<Map<String, List<Integer>>> flowsByName) {
        Match reader = new Match(match);
        reader.numbers(DSCP, Field.DSCP);
        reader.numbers(TOS, Field.TOS);
        reader.numbers(PRECEDENCE, Field.PRECEDENCE);
        reader.numbers(PROTOCOL, Field.PROTOCOL);
        reader.numbers(SRC_PORT, Field.SOURCE_PORT);
        reader.numbers(DST_PORT, Field.DESTINATION_PORT);
        reader.numbers(PORT, Field.SOURCE_PORT, Field.DESTINATION_PORT);
        reader.numbers(VLAN_PRIORITY, Field.VLAN_PRIORITY);
        reader.numbers(INGRESS, Field.INGRESS);
        reader.addresses(SRC, Condition::sourceIn);
        reader.addresses(DST, Condition::destinationIn);
        reader.addresses(
                ADDRESS, prefix -> Condition.any(List.of(Condition.sourceIn(prefix), Condition.destinationIn(prefix))));
        reader.colours();
        reader.flows(flowsByName);
        return Condition.all(reader.conditions);
    }

    /** Whether a mapping tests that field. */
    public static boolean tests(Settings match, HeaderField field) {
        Stream<Param<?>> keys = switch (field) {
            case TRAFFIC_CLASS -> Stream.of(DSCP, TOS, PRECEDENCE);
            case ADDRESSES -> Stream.of(SRC, DST, ADDRESS);
            case PROTOCOL -> Stream.of(PROTOCOL);
            case PORTS -> Stream.of(SRC_PORT, DST_PORT, PORT);
        };
        return keys.anyMatch(match::given);
    }

    /** Refuses a mapping that tests the ingress port, for a port that has no router round it. */
    public static void refuseIngress(Settings match) {
        if (match.given(INGRESS)) {
            throw match.error(INGRESS, "only a router's ports know a packet's `ingress`; match on `flow` instead");
        }
    }

    private void numbers(Param<List<BitSet>> key, Field... fields) {
        values(key).ifPresent(ranges -> {
            BitSet union = new BitSet();
            ranges.forEach(union::or);
            conditions.add(Condition.any(Stream.of(fields)
                    .map(field -> Condition.oneOf(field, union))
                    .toList()));
        });
    }

    private void addresses(Param<List<Prefix>> key, Function<Prefix, Condition> test) {
        values(key)
                .ifPresent(prefixes ->
                        conditions.add(Condition.any(prefixes.stream().map(test).toList())));
    }

    @SuppressWarnings("EnumOrdinal") // It is the number that Field.COLOUR reads.
    private void colours() {
        values(COLOUR).ifPresent(colours -> {
            BitSet union = new BitSet();
            colours.forEach(colour -> union.set(colour.ordinal()));
            conditions.add(Condition.oneOf(Field.COLOUR, union));
        });
    }

    private void flows(Supplier<Map<String, List<Integer>>> flowsByName) {
        values(FLOW).ifPresent(names -> {
            Map<String, List<Integer>> known = flowsByName.get();
            BitSet union = new BitSet();
            for (String name : names) {
                List<Integer> flows = known.get(name);
                if (flows == null) {
                    throw match.error(
                            FLOW,
                            "unknown flow " + Names.quote(name) + "; " + Suggestions.didYouMean(name, known.keySet()));
                }
                flows.forEach(union::set);
            }
            conditions.add(Condition.oneOf(Field.FLOW, union));
        });
    }

    private <T> Optional<List<T>> values(Param<List<T>> key) {
        Optional<List<T>> values = match.find(key);
        if (values.isPresent() && values.get().isEmpty()) {
            throw match.error(
                    key, "`" + key.name() + "` has no value, so nothing would match; give one, or leave it out");
        }
        return values;
    }
}
