package dev.tickwire.emulator.capture;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What a CSV column can hold, and the names that say so, best first. Names are matched as {@link CsvHeader#key}s. */
enum Column {
    CYCLE("cycles?", "(arrival|time|clock)(in)?cycles?"),
    TIME(
            "time(in)?" + CsvTimes.UNIT_KEYS + "?",
            "(frame|arrival|packet|relative|rel|elapsed|epoch|unix|utc|absolute|date|wscol|wscolcls)?"
                    + "(time|timestamp)(relative|epoch|utc)?(in)?" + CsvTimes.UNIT_KEYS + "?",
            "(ts|t|epoch)" + CsvTimes.UNIT_KEYS + "?|arrival" + CsvTimes.UNIT_KEYS + "|seconds"),
    /** The time since the row before. */
    GAP("(frame|wscol)?(timedelta(displayed)?|deltatime(displayed)?|delta|dt|iat|gap|interarrival(time)?)(in)?"
            + CsvTimes.UNIT_KEYS + "?"),
    DATE("date"),
    SIZE(
            "(packet|pkt|frame|wire)?size(in)?(b|bytes?|octets|bits?)?",
            "(packet|pkt|frame|wire|wscol)?(length|len)(in)?(b|bytes?|octets|bits?)?",
            "(packet|pkt|frame|wire)?(bytes|octets)"),
    /** Read only where there is no {@link #SIZE}. */
    OTHER_SIZE(
            "(orig|original|total|tot|ip|iptotal|msg|message)(size|length|len|bytes)(in)?(b|bytes?|bits?)?|(packet|pkt|frame)?bits",
            "(data|payload|cap|captured|framecap|incl|tcp|udp)(size|length|len|bytes)(in)?(b|bytes?|bits?)?"),
    FLOW("flow", "flow(name|id)"),
    MEMBER("member"),
    DSCP("(ipdsfield|ipv6tclass|ip)?dscp(value)?|differentiatedservicescodepoint"),
    TOS("(ip)?(tos|dsfield)|(ipv6)?tclass|trafficclass|differentiatedservicesfield|typeofservice"),
    SOURCE("(ip|ipv6|wscol|wscoldef)?(source|src)(ip)?(addr|address)?"),
    DESTINATION("(ip|ipv6|wscol|wscoldef)?(destination|dest|dst)(ip)?(addr|address)?"),
    SENDER("from|sender|(in|input|ingress)(port)?|(source|src)(node|host|id)"),
    RECEIVER("to|receiver|(out|output|egress)(port)?|(destination|dest|dst)(node|host|id)"),
    SOURCE_PORT("(tcp|udp|sctp)?(source|src|s)port"),
    DESTINATION_PORT("(tcp|udp|sctp)?(destination|dest|dst|d)port"),
    PROTOCOL("ipproto(col)?|ipv6nxt", "(wscol)?proto(col)?"),
    VLAN_PRIORITY("vlan(priority|prio|pri|pcp)|pcp"),
    /** What would change a run if it were read, but is not. */
    UNSUPPORTED(
            "(packet|pkt|traffic|service|qos)?(priority|prio|pri|class|cos|qos|tc|queue(id)?|weight|colou?r|deadline|rank)"
                    + "|(ip)?precedence|(ipdsfield)?ecn|(num|n)?(packets|pkts)|(packet|pkt)?count|repeat|duration|rate|port|stream(id)?");

    @SuppressWarnings("ImmutableEnumChecker") // Stream.toList() is unmodifiable.
    private final List<Pattern> names;

    Column(String... names) {
        this.names = List.of(names).stream().map(Pattern::compile).toList();
    }

    /** The positions in {@code keys} of the columns of this kind, best name first. */
    int[] find(List<String> keys) {
        return names.stream()
                .flatMapToInt(name -> IntStream.range(0, keys.size())
                        .filter(i -> name.matcher(keys.get(i)).matches()))
                .distinct()
                .toArray();
    }
}
