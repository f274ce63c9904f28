package dev.tickwire.emulator.capture;

import static dev.tickwire.emulator.capture.Captures.BIG;
import static dev.tickwire.emulator.capture.Captures.IPV4_TCP;
import static dev.tickwire.emulator.capture.Captures.LITTLE;
import static dev.tickwire.emulator.capture.Captures.MACS;
import static dev.tickwire.emulator.capture.Captures.TCP_FRAME;
import static dev.tickwire.emulator.capture.Captures.hex;
import static dev.tickwire.emulator.capture.Captures.join;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The same traffic reads the same on any link and in any format. */
class OtherCapturesTest {
    private static final String TCP = "tcp 10.0.0.1:80 > 10.0.0.2:4312 tos=184";
    private static final String SNAP = "aaaa0300 00000800 ";
    private static final String WIFI_DATA = "0801 0000 020000000001 020000000002 020000000003 0000 ";
    private static final int IP_BYTES = 982;

    @TempDir
    Path folder;

    private static byte[] header(long linkType) {
        return join(LITTLE.words(0xa1b2c3d4L), LITTLE.halves(2, 4), LITTLE.words(0, 0, 65535, linkType));
    }

    private Summary run(byte[] capture, String... assignments) {
        Replayed.write(folder, capture);
        return Simulation.run(scenario(assignments));
    }

    private Plan scenario(String... assignments) {
        return Scenarios.parse(folder, """
                ports: {out: {rate: 1 B/cycle, framing: ethernet}}
                flows: [{name: f, path: out, source: {type: trace, file: trace}}]
                """, assignments).plan();
    }

    /** On Ethernet the IP packet takes 14 bytes of header, 4 of FCS and 20 of preamble and gap. */
    @ParameterizedTest
    @CsvSource({
        "1, " + MACS + "0800, 0",
        "0x24000001, " + MACS + "0800, 4",
        "9, ff03 0021, 0",
        "9, 21, 0",
        "50, ff03 0021, 0",
        "50, 0f00 0800, 0",
        "104, 8f00 0800, 0",
        "107, 1841 03cc, 0",
        "113, 0000 0001 0006 0200000000010000 0800, 0",
        "276, 0800 0000 00000002 0001 0006 0200000000010000, 0",
        "101, '', 0",
        "105, " + WIFI_DATA + SNAP + ", 0",
        "127, 0000 0900 02000000 10 " + WIFI_DATA + SNAP + ", 4"
    })
    void aLinkLayerChangesOnlyThePacketsOwnSize(int linkType, String link, int fcsBytes) {
        int size = hex(link).length + IP_BYTES + fcsBytes;
        byte[] capture = join(header(linkType), LITTLE.pcapPacket(0, 0, size, hex(link + IPV4_TCP)));

        assertThat(Replayed.of(folder, capture)).isEqualTo(new Replayed(List.of("0:" + size), List.of(TCP), List.of()));
        assertThat(run(capture).total().delay().max()).isEqualTo(IP_BYTES + 38);
    }

    @Test
    void aFrameIsTakenAsItIsIfThePortSaysSo() {
        byte[] capture = join(header(1), LITTLE.pcapPacket(0, 0, 1000, TCP_FRAME));
        assertThat(run(capture, "ports.out.framing={type: ethernet, size_is: frame}")
                        .total()
                        .delay()
                        .max())
                .isEqualTo(1020);
    }

    @Test
    void readsSnoop() {
        byte[] padded = Arrays.copyOf(TCP_FRAME, 40);
        Replayed trace = Replayed.of(
                folder,
                hex("736e6f6f70000000"),
                BIG.words(2, 4),
                BIG.words(300, TCP_FRAME.length, 64, 0, 9, 999_999),
                padded,
                BIG.words(70, TCP_FRAME.length, 64, 0, 10, 1),
                padded);
        assertThat(trace).isEqualTo(new Replayed(List.of("0:300", "2000:70"), List.of(TCP, TCP), List.of()));
    }

    @Test
    void readsModifiedPcap() {
        Replayed trace = Replayed.of(
                folder,
                LITTLE.words(0xa1b2cd34L),
                LITTLE.halves(2, 4),
                LITTLE.words(0, 0, 65535, 1),
                LITTLE.words(1, 0, TCP_FRAME.length, 90, 7, 7),
                TCP_FRAME,
                LITTLE.words(1, 3, TCP_FRAME.length, 80, 7, 7),
                TCP_FRAME);
        assertThat(trace).isEqualTo(new Replayed(List.of("0:90", "3000:80"), List.of(TCP, TCP), List.of()));
    }

    @Test
    void anEmptyRecordIsPassedOverWithAWarning() {
        Replayed trace = Replayed.of(
                folder,
                header(1),
                LITTLE.pcapPacket(0, 0, 64, TCP_FRAME),
                LITTLE.words(0, 1, 0, 0),
                LITTLE.pcapPacket(0, 2, 65, TCP_FRAME));
        assertThat(trace.arrivals()).containsExactly("0:64", "2000:65");
        assertThat(trace.warnings()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"147, link type 147", "1, ''"})
    void aRuleThatTestsAnUnreadHeaderDrawsAWarning(int linkType, String cause) {
        Replayed.write(folder, join(header(linkType), LITTLE.pcapPacket(0, 0, 64, TCP_FRAME)));
        assertThat(scenario().warnings()).isEmpty();
        String warnings = String.join(
                "",
                scenario("ports.out.queues=[{name: voice, match: {dscp: ef}}, {name: rest}]")
                        .warnings());
        assertThat(warnings).contains(cause);
        assertThat(warnings.isEmpty()).isEqualTo(cause.isEmpty());
    }

    @Test
    void anOffloadedFrameDrawsAWarningAndCanBeCutUp() {
        // 54 bytes of headers, ten full segments and 100 bytes more.
        byte[] headers = hex(MACS + "0800" + IPV4_TCP + "00000001 00000000 50100000 00000000");
        byte[] capture = join(header(1), LITTLE.pcapPacket(0, 0, 54 + 14_700, headers));
        assertThat(run(capture).total().counts().offered()).isOne();
        assertThat(scenario().warnings()).singleElement().asString().contains("offloaded", "mtu");

        Summary cut = run(capture, "flows.f.source.mtu=1500 B");
        assertThat(cut.total().counts().offered()).isEqualTo(11);
        assertThat(cut.total().delay().max()).isEqualTo(10 * 1538 + 40 + 100 + 38);
        assertThat(scenario("flows.f.source.mtu=1500 B").warnings()).isEmpty();
    }
}
