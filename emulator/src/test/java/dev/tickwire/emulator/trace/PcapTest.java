package dev.tickwire.emulator.trace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Protocols;
import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PcapTest {
    private static final int RAW_IP = 101;
    private static final String UDP_OVER_IPV4 = "4500001c00004000401126cf0a0000010a000002 c000000900080000";
    private static final String UDP_OVER_IPV6 = "6001234500003b40" + "20010db8000000000000000000000001".repeat(2);

    @TempDir
    Path folder;

    private static List<String> tshark(Path file, String fields) throws IOException, InterruptedException {
        return Tools.run(Stream.of(
                        Stream.of("tshark", "-n", "-r", file, "-T", "fields", "-E", "separator=,"),
                        Stream.of("ip", "udp", "tcp").map(layer -> "-o" + layer + ".check_checksum:TRUE"),
                        Stream.of(fields.split(" ")).map(field -> "-e" + field))
                .flatMap(part -> part.map(String::valueOf))
                .toArray());
    }

    /** The same capture with the zeros that were not stored, so that a tool can check every checksum. */
    private static Path withPayloads(Path file) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        ByteBuffer out =
                ByteBuffer.allocate(1 << 22).order(ByteOrder.LITTLE_ENDIAN).put(in.array(), 0, 24);
        for (in.position(24); in.hasRemaining(); ) {
            out.putLong(in.getLong());
            byte[] stored = new byte[in.getInt()];
            int length = in.getInt();
            in.get(stored);
            out.putInt(length).putInt(length).put(Arrays.copyOf(stored, length));
        }
        return Files.write(file.resolveSibling("whole.pcap"), Arrays.copyOf(out.array(), out.position()));
    }

    @Test
    void noSizeComesOutMalformed() throws IOException, InterruptedException {
        List<Integer> sizes = IntStream.concat(
                        IntStream.rangeClosed(1, 100), IntStream.of(1500, 70_000, Packet.MAX_SIZE))
                .boxed()
                .toList();
        Files.writeString(
                folder.resolve("sizes.csv"),
                "cycle,size\n" + sizes.stream().map(size -> "0," + size + "\n").collect(Collectors.joining()));
        List<String> headers = List.of(
                "",
                "protocol: tcp,",
                "protocol: icmp,",
                "protocol: sctp,",
                "protocol: gre,",
                "vlan_priority: 5,",
                "src: '2001:db8::1',",
                "src: '2001:db8::1', protocol: tcp, vlan_priority: 1,");
        String flows = IntStream.range(0, headers.size())
                .mapToObj(i -> "  - {name: f" + i + ", path: [out], " + headers.get(i)
                        + " source: {type: trace, file: sizes.csv}}\n")
                .collect(Collectors.joining());
        Traced.quickly(
                Scenarios.parse(folder, "ports: {out: {rate: 1 B/cycle}}\nflows:\n" + flows), folder, TraceKind.PCAP);
        assertThat(tshark(folder.resolve("out.pcap"), "frame.len _ws.malformed"))
                .isEqualTo(headers.stream()
                        .flatMap(flow -> sizes.stream())
                        .map(size -> Math.max(14, size) + ",")
                        .toList());
    }

    @Test
    void syntheticHeadersAreTheFlowsAndTheirChecksumsHold() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("two.csv"), "cycle,size\n0,101\n3000000000,200\n");
        Traced.quickly(Scenarios.parse(folder, """
                clock: 2 GHz
                ports: {out: {rate: 1 B/cycle}}
                flows:
                  - {name: a, path: [out], dscp: ef, src: 10.1.2.3, dst_port: 7777, source: {type: trace, file: two.csv}}
                  - {name: b, path: [out], protocol: tcp, src: "2001:db8::7", source: {type: trace, file: two.csv}}
                """), folder, TraceKind.PCAP);
        assertThat(tshark(
                        withPayloads(folder.resolve("out.pcap")),
                        "frame.time_epoch ip.src ip.dsfield.dscp udp.dstport ip.checksum.status udp.checksum.status"
                                + " ipv6.src tcp.seq_raw tcp.checksum.status"))
                .containsExactly(
                        "0.000000050,10.1.2.3,46,7777,1,1,,,",
                        "0.000000101,,,,,,2001:db8::7,1,1",
                        "1.500000100,10.1.2.3,46,7777,1,1,,,",
                        "1.500000200,,,,,,2001:db8::7,28,1");
    }

    @Test
    void wiresharkFollowsAnEmulatedConnection() throws IOException, InterruptedException {
        Traced.quickly(Scenarios.parse("""
                duration: 300 ms
                ports: {out: {rate: 10 Mbps, delay: 2 ms, buffer: 8 packets}}
                flows: [{name: a, path: [out], source: {type: tcp}}]
                """), folder, TraceKind.PCAP);
        assertThat(tshark(
                        withPayloads(folder.resolve("out.pcap")),
                        "tcp.checksum.status _ws.malformed tcp.analysis.lost_segment"))
                .as("the buffer overflows, and leaves gaps in the sequence")
                .containsOnly("1,,", "1,,1");
        assertThat(tshark(
                        folder.resolve("out.reverse.pcap"), "tcp.checksum.status _ws.malformed tcp.options.sack.count"))
                .contains("1,,", "1,,1")
                .allMatch(line -> line.startsWith("1,,"));
    }

    @Test
    void capturedBytesLeaveAsTheyCameWithAFileForEachLinkType() throws IOException {
        byte[] datagram = hex(UDP_OVER_IPV4);
        try (OutputFolder out = new OutputFolder(folder)) {
            OutputFile raw = out.open("raw.pcap");
            new PcapFile(raw, RAW_IP).add(0, datagram, datagram.length, datagram.length);
            raw.complete();
            out.commit();
        }
        Traced traced = Traced.run(folder, """
                duration: 500
                ports: {out: {rate: 1 B/cycle}, idle: {rate: 1 B/cycle}}
                flows:
                  - {name: a, path: [out], source: {type: constant, rate: 0.5 B/cycle, size: 100}}
                  - {name: b, path: [out], source: {type: trace, file: raw.pcap, start: 450}}
                """, "--trace=pcap", "--set=duration=600");
        assertThat(traced.cli().err()).contains("are in out.link101.pcap");
        assertThat(Files.readAllBytes(traced.out().resolve("out.link101.pcap")))
                .hasSize(24 + 16 + 28)
                .endsWith(datagram);
        assertThat(traced.out().resolve("idle.pcap")).hasSize(24);
    }

    @Test
    void remarkingKeepsACapturedHeaderValid() {
        Headers ipv4 = captured(4, "020000000002020000000001 8100a001 0800" + UDP_OVER_IPV4);
        ipv4.protocol = Protocols.UDP;
        ipv4.sourceHigh = 0x0a000001L << 32;
        ipv4.destinationHigh = 0x0a000002L << 32;
        Remarking.apply(ipv4, ipv4.captured, 0xbb);
        assertThat(ipv4.captured)
                .endsWith(hex(UDP_OVER_IPV4.replace("4500", "45bb").replace("26cf", "2614")));

        Headers ipv6 = captured(6, UDP_OVER_IPV6);
        ipv6.sourceHigh = 0x20010db8L << 32;
        ipv6.destinationHigh = ipv6.sourceHigh;
        ipv6.sourceLow = 1;
        ipv6.destinationLow = 1;
        Remarking.apply(ipv6, ipv6.captured, 0xbb);
        assertThat(ipv6.captured).startsWith(hex("6bb12345"));
    }

    @Test
    void awkwardPortsHaveFilesOfTheirOwn() throws IOException {
        Traced.quickly(Scenarios.parse(Traced.awkward()), folder, TraceKind.PCAP);
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "__script__b_.pcap", "_1_1.pcap", "a__b_.pcap", "u89c6u9891_1.pcap", "_end.pcap");
    }

    private static Headers captured(int version, String bytes) {
        Headers frame = new Headers();
        frame.ipVersion = version;
        frame.captured = hex(bytes);
        frame.capturedLength = frame.captured.length;
        return frame;
    }

    private static byte[] hex(String text) {
        return HexFormat.of().parseHex(text.replace(" ", ""));
    }

    @Test
    void bothSynsCarryTheMss() throws IOException, InterruptedException {
        Traced.quickly(Scenarios.parse("""
            ports: {out: {rate: 1 B/cycle}, back: {rate: 1 B/cycle}}
            flows: [{name: f, path: out, return_path: back, source: {type: tcp, handshake: true, mss: 1200 B, file_size: 1 B}}]
            """), folder, TraceKind.PCAP);
        for (String port : List.of("out", "back")) {
            assertThat(tshark(folder.resolve(port + ".pcap"), "tcp.flags.syn tcp.options.mss_val tcp.checksum.status")
                            .get(0))
                    .matches("(1|True),1200,1");
        }
    }
}
