package dev.tickwire.emulator.capture;

import static dev.tickwire.emulator.capture.Captures.IPV4_TCP;
import static dev.tickwire.emulator.capture.Captures.IPV6_ADDRESSES;
import static dev.tickwire.emulator.capture.Captures.IPV6_UDP;
import static dev.tickwire.emulator.capture.Captures.MACS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FrameParserTest {
    private static final String TCP = "tcp 10.0.0.1:80 > 10.0.0.2:4312 tos=184";
    private static final String UDP = "udp [2001:db8::1]:53 > [2001:db8::2]:1024 tos=40";

    static Stream<Arguments> frames() {
        return Stream.of(
                arguments(1, MACS + "0800" + IPV4_TCP, TCP),
                arguments(1, MACS + "88a8 a001 8100 2002 86dd" + IPV6_UDP, UDP + " pcp=5"),
                arguments(1, MACS + "8847 00010040 00020140" + IPV4_TCP, TCP),
                arguments(1, MACS + "8864 11000001 002a 0021" + IPV4_TCP, TCP),
                arguments(1, MACS + "8100 e001 0806 0001", "other tos=0 pcp=7"),
                arguments(113, "0000 0001 0006 0200000000010000 0800" + IPV4_TCP, TCP),
                arguments(276, "86dd 0000 00000002 0001 00 06 0200000000010000" + IPV6_UDP, UDP),
                arguments(0, "02000000" + IPV4_TCP, TCP),
                arguments(0, "1e000000" + IPV6_UDP, UDP),
                arguments(108, "00000018" + IPV6_UDP, UDP),
                arguments(101, IPV6_UDP, UDP),
                arguments(147, IPV4_TCP, "other tos=0"),
                // IPv4 with options; a first fragment; a later fragment.
                arguments(228, "46b8002c 00000000 40060000 0a000001 0a000002 01010100 005010d8", TCP),
                arguments(
                        228,
                        "45000028 00002000 40840000 0a000001 0a000002 00010002",
                        "sctp 10.0.0.1:1 > 10.0.0.2:2 tos=0"),
                arguments(
                        228, "45000028 000000b9 40110000 0a000001 0a000002 00010002", "udp 10.0.0.1 > 10.0.0.2 tos=0"),
                // IPv6 with hop-by-hop, authentication and first-fragment headers; a later fragment.
                arguments(
                        229,
                        "62800000 00280040" + IPV6_ADDRESSES
                                + "3300000000000000 2c0100000000000000000000 1100000100000001 00350400",
                        UDP),
                arguments(
                        229,
                        "60000000 00102c40" + IPV6_ADDRESSES + "110005c800000001 00350400",
                        "udp 2001:db8::1 > 2001:db8::2 tos=0"));
    }

    @ParameterizedTest
    @MethodSource("frames")
    void readsTheFields(int linkType, String frame, String expected) {
        assertThat(Replayed.describe(parsed(linkType, Captures.hex(frame)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("frames")
    void findsNoPortsInAFrameThatIsCutBeforeThem(int linkType, String frame, String unused) {
        byte[] whole = Captures.hex(frame);
        for (int length = 0; length < whole.length; length++) {
            assertThat(parsed(linkType, Arrays.copyOf(whole, length)).headers.destinationPort)
                    .isEqualTo(-1);
        }
    }

    private static TraceRecord parsed(int linkType, byte[] frame) {
        TraceRecord record = new TraceRecord();
        record.headers.linkType = linkType;
        record.headers.captured = frame;
        record.headers.capturedLength = frame.length;
        record.parser.parse(FrameParser.FCS_UNDECLARED);
        return record;
    }
}
