package dev.tickwire.core.port.classifier;

import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.IpAddress;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.packet.Prefix;
import dev.tickwire.core.port.classifier.PacketRange.Truth;
import dev.tickwire.core.testing.Passage;
import dev.tickwire.core.testing.Run;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Rules at work in a port. */
class RuleClassifierTest {
    private static final int EF = 46;
    private static final int TCP = 6;
    private static final int UDP = 17;

    private static Headers headers(String source, String destination, int trafficClass, int protocol, int sourcePort) {
        IpAddress from = Objects.requireNonNull(IpAddress.parse(source));
        IpAddress to = Objects.requireNonNull(IpAddress.parse(destination));
        Headers headers = new Headers();
        headers.ipVersion = from.version();
        headers.sourceHigh = from.high();
        headers.sourceLow = from.low();
        headers.destinationHigh = to.high();
        headers.destinationLow = to.low();
        headers.trafficClass = trafficClass;
        headers.protocol = protocol;
        headers.sourcePort = sourcePort;
        headers.destinationPort = 53;
        return headers;
    }

    private static Headers voice() {
        return headers("10.1.2.3", "192.0.2.1", EF << 2, UDP, 5004);
    }

    private static Condition is(Field field, int... values) {
        BitSet set = new BitSet();
        Arrays.stream(values).forEach(set::set);
        return Condition.oneOf(field, set);
    }

    private static QueueGroup queue(int index) {
        return new QueueGroup(index, 1);
    }

    /** The queues of three packets: a is EF over IPv4, b is AF41 over IPv6 with ECN, and c is red and not IP. */
    private static Map<String, Integer> queues(Classifier classifier) {
        Headers tagged = new Headers();
        tagged.vlanPriority = 0;
        return port("")
                .classifying(4, classifier)
                .flow("a", flow -> flow.headers(member -> voice()).arrive(0, 1))
                .flow(
                        "b",
                        flow -> flow.headers(member -> headers("2001:db8::1", "::2", 0x89, TCP, 80))
                                .arrive(0, 1))
                .flow(
                        "c",
                        flow -> flow.headers(member -> tagged)
                                .colour(Colour.RED)
                                .arrive(0, 1))
                .run()
                .hops()
                .stream()
                .collect(Collectors.toMap(Passage::flow, Passage::queue));
    }

    static Stream<Arguments> conditions() {
        return Stream.of(
                arguments(is(Field.DSCP, 0), ""),
                arguments(is(Field.TOS, 0), ""),
                arguments(is(Field.PRECEDENCE, 0), ""),
                arguments(is(Field.DSCP, EF), "a"),
                arguments(is(Field.DSCP, 34, 0), "b"),
                arguments(is(Field.TOS, 0x88, 184), "a"),
                arguments(is(Field.PRECEDENCE, 4), "b"),
                arguments(is(Field.PROTOCOL, TCP), "b"),
                arguments(is(Field.SOURCE_PORT, 5004, 53), "a"),
                arguments(is(Field.DESTINATION_PORT, 53), "ab"),
                arguments(is(Field.VLAN_PRIORITY, 0), "c"),
                arguments(is(Field.COLOUR, 1, 2), "c"),
                arguments(is(Field.FLOW, 0, 2), "ac"),
                arguments(Condition.sourceIn(Prefix.parse("10.0.0.0/8")), "a"),
                arguments(Condition.sourceIn(Prefix.parse("2001:db8::/127")), "b"),
                arguments(Condition.sourceIn(Prefix.parse("2001:db8::/128")), ""),
                arguments(Condition.destinationIn(Prefix.parse("0.0.0.0/0")), "a"),
                arguments(Condition.all(List.of(is(Field.DESTINATION_PORT, 53), is(Field.PROTOCOL, TCP))), "b"),
                arguments(Condition.any(List.of(is(Field.DSCP, EF), is(Field.VLAN_PRIORITY, 0))), "ac"),
                arguments(Condition.all(List.of()), "abc"));
    }

    @ParameterizedTest
    @MethodSource("conditions")
    void aRuleTakesThePacketsThatMeetItAndNoneThatLackItsField(Condition condition, String flows) {
        Map<String, Integer> queues = queues(
                new RuleClassifier(List.of(new RuleClassifier.Rule(condition, queue(1))), new TreeMap<>(), queue(0)));
        assertThat(Stream.of("a", "b", "c")
                        .filter(flow -> Objects.equals(queues.get(flow), 1))
                        .collect(Collectors.joining()))
                .isEqualTo(flows);
    }

    @Test
    void theFirstRuleWinsThenTheFlowsOwnQueueThenTheFallback() {
        List<RuleClassifier.Rule> rules = List.of(
                new RuleClassifier.Rule(is(Field.PROTOCOL, UDP), queue(3)),
                new RuleClassifier.Rule(is(Field.DSCP, EF), queue(2)));
        assertThat(queues(new RuleClassifier(rules, new TreeMap<>(Map.of(0, queue(1), 1, queue(1))), queue(0))))
                .isEqualTo(Map.of("a", 3, "b", 1, "c", 0));
    }

    @Test
    void aRuleSeesWhatThePortsPolicerMarked() {
        Run run = port("policer: {type: token-bucket, rate: 0.1 B/cycle, burst: 10 B, exceed: ef}")
                .classifying(
                        2,
                        new RuleClassifier(
                                List.of(new RuleClassifier.Rule(is(Field.DSCP, EF), queue(1))),
                                new TreeMap<>(),
                                queue(0)))
                .arrive(0, "a", 10, 10)
                .run();
        assertThat(run.hops()).extracting(Passage::queue).containsExactly(0, 1);
    }

    @Test
    void aFlowReachesTheQueuesOfEveryMarkThatItMayBeGiven() {
        RuleClassifier classifier = new RuleClassifier(
                List.of(
                        new RuleClassifier.Rule(is(Field.COLOUR, 2), queue(1)),
                        new RuleClassifier.Rule(is(Field.DSCP, 10), queue(2)),
                        new RuleClassifier.Rule(is(Field.DSCP, EF), queue(3))),
                new TreeMap<>(),
                queue(0));
        Function<Marks, List<QueueGroup>> reach = marks ->
                classifier.reach(new PacketRange(0, List.of(voice()), Colour.GREEN, marks, OptionalInt.empty()));
        assertThat(reach.apply(Marks.NONE)).containsExactly(queue(3));
        assertThat(reach.apply(new Marks(Set.of(), false, true))).containsExactly(queue(1), queue(3));
        assertThat(reach.apply(new Marks(Set.of(12), false, false))).containsExactly(queue(3), queue(0));
    }

    static Stream<IntFunction<Headers>> conversations() {
        return Stream.of(
                member -> headers("10.0.0.1", "10.9.0.1", 0, UDP, member),
                member -> headers("10.0." + member / 256 + "." + member % 256, "10.9.0.1", 0, UDP, 7),
                member -> headers("::1", "::" + Integer.toHexString(member), 0, UDP, 7));
    }

    @ParameterizedTest
    @MethodSource("conversations")
    void hashingKeepsAConversationInOneQueueAndSpreadsThemAll(IntFunction<Headers> ofMember) {
        List<Passage> hops = port("rate: 1000 B/cycle")
                .classifying(16, new QueueGroup(0, 16))
                .flow(
                        "a",
                        flow -> flow.members(1600)
                                .headers(ofMember)
                                .arrive(0, 10)
                                .arrive(10, 20))
                .run()
                .hops();
        List<List<Integer>> pairs = hops.stream()
                .map(hop -> List.of(hop.member(), hop.queue()))
                .distinct()
                .toList();
        assertThat(hops).hasSize(3200);
        assertThat(pairs).hasSize(1600);
        long[] conversations = new long[16];
        pairs.forEach(pair -> conversations[pair.get(1)]++);
        assertThat(Arrays.stream(conversations)
                        .mapToDouble(count -> Math.pow((double) count - 100, 2) / 100)
                        .sum())
                .as("chi-square, against its 99.9th percentile for 15 degrees of freedom")
                .isLessThan(37.7);
    }

    /** Two members, from 10.1.2.3 over UDP and from 11.0.0.1 over TCP, of flow 4. They are EF, and enter by port 2. */
    @Test
    void aConditionHoldsForAllOfAFlowForSomeOrForNone() {
        List<Headers> members = List.of(voice(), headers("11.0.0.1", "192.0.2.1", EF << 2, TCP, 80));
        PacketRange range = new PacketRange(4, members, Colour.GREEN, Marks.NONE, OptionalInt.of(2));
        Condition all = is(Field.FLOW, 4);
        Condition some = is(Field.PROTOCOL, TCP);
        Condition none = is(Field.INGRESS, 0);

        assertThat(Stream.of(
                        all,
                        is(Field.INGRESS, 2),
                        is(Field.TOS, EF << 2),
                        Condition.destinationIn(Prefix.parse("192.0.2.0/24")),
                        Condition.any(List.of(some, all)),
                        Condition.all(List.of(all))))
                .allMatch(condition -> condition.over(range) == Truth.ALL);
        assertThat(Stream.of(
                        some,
                        Condition.sourceIn(Prefix.parse("10.0.0.0/8")),
                        Condition.all(List.of(all, some)),
                        Condition.any(List.of(none, some))))
                .allMatch(condition -> condition.over(range) == Truth.PERHAPS);
        assertThat(Stream.of(none, is(Field.FLOW, 3), is(Field.SOURCE_PORT, 1), Condition.all(List.of(some, none))))
                .allMatch(condition -> condition.over(range) == Truth.NONE);
    }

    @Test
    void whatIsNotKnownBeforeARunMayHold() {
        PacketRange marked = new PacketRange(
                0, List.of(voice()), Colour.GREEN, new Marks(Set.of(), true, false), OptionalInt.empty());
        assertThat(is(Field.INGRESS, 1).over(marked)).isEqualTo(Truth.PERHAPS);
        assertThat(is(Field.TOS, (EF << 2) + 3).over(marked)).isEqualTo(Truth.PERHAPS);
        assertThat(is(Field.DSCP, EF).over(marked)).isEqualTo(Truth.ALL);
    }

    @Test
    void theFirstFlowWithAQueueOfItsOwnHasIt() {
        assertThat(queues(new RuleClassifier(List.of(), new TreeMap<>(Map.of(0, queue(2))), queue(1))))
                .isEqualTo(Map.of("a", 2, "b", 1, "c", 1));
        assertThat(queues(new FlowClassifier(List.of(
                        FlowClassifier.Entry.of(0, 1, 3, 1),
                        FlowClassifier.Entry.of(1, 1, 2, 1),
                        FlowClassifier.Entry.of(2, 1, 1, 1)))))
                .isEqualTo(Map.of("a", 3, "b", 2, "c", 1));
    }
}
