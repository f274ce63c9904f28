package dev.tickwire.emulator.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What other tools export reads as a clean table does. */
class OtherTablesTest {
    private static final String NS2 = """
            + 0 0 1 cbr 100 ------- 1 0.0 2.0 0 0
            - 0 0 1 cbr 100 ------- 1 0.0 2.0 0 0
            + 0.002 0 1 tcp 60 ------- 2 0.1 2.1 0 1
            r 0.0021 0 1 cbr 100 ------- 1 0.0 2.0 0 0
            + 0.005 0 1 cbr 40 ------- 1 0.0 2.0 1 2
            d 0.005 0 1 cbr 40 ------- 1 0.0 2.0 1 2
            """;

    @TempDir
    Path folder;

    private Plan plan(String table, String scenario, String... assignments) {
        Replayed.write(folder, table.getBytes(StandardCharsets.UTF_8));
        return Scenarios.parse(folder, scenario, assignments).plan();
    }

    private Plan atAPort(String table, String... assignments) {
        return plan(
                table,
                "ports: {out: {rate: 1G}}\nflows: [{name: f, path: out, source: {type: trace, file: trace}}]",
                assignments);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time size\n0 100\n0.002   60\n0.005 40\n",
                "time,bits\n0,800\n0.002,480\n0.005,320\n",
                "Time (ms),Size (bits)\n0,800\n2,480\n5,320\n",
                "frame.time_delta\tframe.len\n0\t100\n0.002\t60\n0.003\t40\n",
                "time,orig_len\n0,100\n0.002,60\n0.005,40\n",
                "No.,Time,Length\n1,*REF*,100\n2,0.002,60\n3,0.005,40\n",
                NS2
            })
    void anotherSpellingGivesTheSamePackets(String table) {
        Replayed trace = Replayed.of(folder, table);
        assertThat(trace.arrivals()).containsExactly("0:100", "2000000:60", "5000000:40");
        assertThat(trace.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,160,", ",160,", "Grand Total,160,", ",160,Summe"})
    void aRowOfTotalsIsNamedAndSkipped(String row) {
        Replayed trace = Replayed.of(folder, "time,size,flow\n0,100,a\n1,60,total\n" + row);
        assertThat(trace.arrivals()).hasSize(2);
        assertThat(trace.warnings()).singleElement().asString().contains(":4:", "skipped");
    }

    @ParameterizedTest
    @CsvSource({"TLSv1.3, tcp", "HTTP/JSON, tcp", "SSHv2, tcp", "QUIC, udp", "RTP, udp", "ICMP, icmp"})
    void wiresharksApplicationTellsTheProtocol(String application, String protocol) {
        assertThat(Replayed.of(
                                folder,
                                "Time,Source,Destination,Protocol,Length\n0,10.0.0.1,10.0.0.2," + application + ",60")
                        .headers())
                .singleElement()
                .asString()
                .startsWith(protocol + " ");
    }

    @ParameterizedTest
    @CsvSource({"Expedited Forwarding, 184", "Default, 0", "Assured Forwarding 41, 136", "Class Selector 6, 192"})
    void wiresharksCodePointsAreKnownByName(String name, int octet) {
        assertThat(Replayed.of(folder, "time,size,dscp\n0,60," + name).headers())
                .singleElement()
                .asString()
                .endsWith("tos=" + octet);
    }

    @Test
    void twoUnicodeFormsOfANameAreOneFlow() {
        String composed = "Zürich";
        String table =
                "time,size,flow\n0,60," + composed + "\n1,60," + Normalizer.normalize(composed, Normalizer.Form.NFD);
        assertThat(Simulation.run(atAPort(table, "flows.f.source.split=flow")).flows())
                .hasSize(1);
    }

    @Test
    void aColumnThatLooksMeaningfulIsNotIgnoredInSilence() {
        assertThat(Replayed.of(folder, "time,size,priority,comment\n0,60,1,x").warnings())
                .singleElement()
                .asString()
                .contains("priority", "ignored")
                .doesNotContain("comment");
    }

    @Test
    void oneLinkOfAnNs2TraceMustBeChosen() {
        String twoLinks = NS2 + "+ 0.006 1 2 cbr 100 ------- 1 0.0 2.0 0 0\n";
        assertThatThrownBy(() -> atAPort(twoLinks))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(":7:", "link: 0-1");
        assertThat(Simulation.run(atAPort(twoLinks, "flows.f.source.link=1-2"))
                        .total()
                        .counts()
                        .offered())
                .isOne();
    }

    @Test
    void nodeNumbersDrawAWarningOrChooseThePorts() {
        String table = "time,size,src,dst\n0,60,0,2\n0,60,1,2\n0,60,2,1\n";
        String router = """
                routers: {r: {ports: 3, rate: 1G}}
                flows: [{name: f, from: r.each, to: r.any, source: {type: trace, file: trace}}]
                """;
        assertThat(plan(table, router).warnings()).singleElement().asString().contains("nodes: true");

        Summary summary = Simulation.run(plan(table, router, "flows.f.source.nodes=true"));
        assertThat(summary.ports()).extracting(port -> port.counts().offered()).containsExactly(0L, 1L, 2L);
        assertThatThrownBy(() -> plan(table + "0,60,0,3\n", router, "flows.f.source.nodes=true"))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(":5:", "0 to 2");
    }
}
