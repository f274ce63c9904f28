package dev.tickwire.emulator.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassifierTest {
    private static final String ROUTER = """
            routers:
              r:
                ports: 3
                rate: 1 B/cycle
                egress: {queues: [{name: hit, match: MATCH}, {name: rest}]}
            flows:
              - {name: a, from: r.0, to: r.2, dscp: ef, src: 10.1.2.3, dst: 192.0.2.1, src_port: 5004, dst_port: 53,
                 source: &once {type: constant, rate: 1 B/cycle, size: 10 B, stop: 10}}
              - {name: b, from: r.1, to: r.2, tos: 0x89, protocol: tcp, src: '2001:db8::1', dst_port: 443,
                 vlan_priority: 0, source: *once}
              - {name: c, from: r.1, to: r.2, protocol: icmp, colour: red, vlan_priority: 5, source: *once}
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {dscp: ef}                             | a
            {dscp: [AF41, 0]}                      | bc
            {dscp: af11-af43}                      | b
            {tos: 184}                             | a
            {precedence: 0b100}                    | b
            {protocol: [udp, 1]}                   | ac
            {src: 10.0.0.0/8}                      | ac
            {src: 10.1.2.3}                        | a
            {src: '2001:db8::/127'}                | b
            {dst: 0.0.0.0/0}                       | ac
            {address: [192.0.2.0/24, '::/0']}      | ab
            {src_port: 5000-5010}                  | a
            {dst_port: 0-65535}                    | ab
            {port: [5004, 443]}                    | ab
            {vlan_priority: 0}                     | b
            {ingress: 1}                           | bc
            {colour: [yellow, red]}                | c
            {flow: [a, c]}                         | ac
            {ingress: 1, protocol: tcp}            | b
            [{dscp: ef}, {protocol: icmp}]         | ac
            {}                                     | abc
            """)
    void aRuleTakesTheFlowsThatMeetIt(String match, String flows) {
        assertThat(Recorder.at("r.2", Scenarios.parse(ROUTER.replace("MATCH", match))).stream()
                        .filter(row -> row.queue() == 0)
                        .map(row -> "abc".substring(row.flow(), row.flow() + 1))
                        .sorted()
                        .collect(Collectors.joining()))
                .isEqualTo(flows);
    }

    @Test
    void theFirstRuleWinsThenTheFlowsNameThenTheLastQueueWithoutARule() {
        String queues =
                "routers.r.egress.queues=[{name: b}, {name: other}, {name: first, match: {port: 53}}, {name: second, match: {dscp: ef}}]";
        assertThat(Results.offeredByQueue(Scenarios.run(ROUTER.replace("MATCH", "{}"), queues), "r.2"))
                .isEqualTo(Map.of("first", 1L, "second", 0L, "b", 1L, "other", 1L));
    }

    @Test
    void aRuleSeesTheColourThatAPolicerGave() {
        Summary summary = Scenarios.run(
                ROUTER.replace("MATCH", "{colour: yellow}"),
                "routers.r.overrides={0: {ingress: {policer: {type: srtcm, cir: 0.001 B/cycle, cbs: 10 B, ebs: 100 B}}}}",
                "flows.a.source={type: constant, rate: 1 B/cycle, size: 10 B, stop: 30}");
        assertThat(Results.offeredByQueue(summary, "r.2")).containsEntry("hit", 2L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"dscp: 0", "src: 10.0.0.1", "src: '::1', protocol: gre"})
    void hashingKeepsAConversationInOneQueueAndSpreadsThemAll(String headers) {
        List<Recorder.Row> rows = Recorder.at("out", Scenarios.parse("""
                ports: {out: {rate: 1000 B/cycle, queues: [{name: q, count: 16}]}}
                flows: [{name: f, count: 1600, path: [out], %s, source: {type: constant, rate: 1 B/cycle, size: 10 B, stop: 20}}]
                """.formatted(headers)));
        assertThat(rows).hasSize(3200);
        assertThat(rows.stream().map(row -> List.of(row.member(), row.queue())).distinct())
                .hasSize(1600);
        Map<Integer, Long> packets =
                rows.stream().collect(Collectors.groupingBy(Recorder.Row::queue, Collectors.counting()));
        double chiSquare = packets.values().stream()
                .mapToDouble(count -> Math.pow((double) count / 2 - 100, 2) / 100)
                .sum();
        assertThat(packets).hasSize(16);
        assertThat(chiSquare)
                .as("the 99.9th percentile for 15 degrees of freedom")
                .isLessThan(37.7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {dscp: 64}        | expected 0 to 63
            {dscp: -1}        | expected 0 to 63
            {port: 90-80}     | write its lower end first
            {protocol: quic}  | a name such as tcp
            {src: 10.0.0/8}   | expected a prefix
            {flow: aa}        | unknown flow "aa"
            {dscp: []}        | nothing would match
            []                | `match` is empty
            """)
    void aBadRuleIsRefusedWithItsPlace(String match, String message) {
        assertThatThrownBy(() -> Scenarios.parse(ROUTER.replace("MATCH", match)).plan())
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("test.yaml:5:")
                .hasMessageContaining(message);
    }
}
