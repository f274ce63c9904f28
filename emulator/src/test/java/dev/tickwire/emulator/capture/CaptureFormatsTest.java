package dev.tickwire.emulator.capture;

import static dev.tickwire.emulator.capture.Captures.ARP_FRAME;
import static dev.tickwire.emulator.capture.Captures.BIG;
import static dev.tickwire.emulator.capture.Captures.LITTLE;
import static dev.tickwire.emulator.capture.Captures.TCP_FRAME;
import static dev.tickwire.emulator.capture.Captures.UDP_FRAME;
import static dev.tickwire.emulator.capture.Captures.gzip;
import static dev.tickwire.emulator.capture.Captures.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptureFormatsTest {
    @TempDir
    Path folder;

    @Test
    void pcapCountsFromItsFirstPacketInEitherByteOrderAndResolution() {
        for (Captures file : List.of(LITTLE, BIG)) {
            byte[] packets = join(
                    file.pcapPacket(4_000_000_000L, 999_999, 1500, TCP_FRAME),
                    file.pcapPacket(4_000_000_001L, 1, 64, UDP_FRAME));
            assertThat(Replayed.of(folder, file.pcapHeader(false), packets).arrivals())
                    .containsExactly("0:1500", "2000:64");
            assertThat(Replayed.of(folder, gzip(join(file.pcapHeader(true), packets)))
                            .arrivals())
                    .containsExactly("0:1500", "999000002:64");
        }
    }

    @Test
    void pcapngKeepsAClockForEachInterfaceAndSection() {
        Replayed trace = Replayed.of(
                folder,
                LITTLE.section(),
                LITTLE.ethernetInterface(0),
                LITTLE.ethernetInterface(0, LITTLE.resolution(9), LITTLE.offset(100)),
                LITTLE.enhanced(0, 100_000_000, 100, TCP_FRAME),
                LITTLE.block(0xbad, new byte[70_001]),
                LITTLE.enhanced(1, 7, 200, UDP_FRAME),
                BIG.section(),
                BIG.ethernetInterface(0, BIG.resolution(0x80 | 30)),
                BIG.ethernetInterface(0, BIG.offset(-1), BIG.resolution(15)),
                BIG.obsolete(0, (100L << 30) + (1 << 28), 300, ARP_FRAME),
                BIG.enhanced(1, 101_500_000_000_000_000L, 400, ARP_FRAME));
        assertThat(trace.arrivals()).containsExactly("0:100", "7:200", "250000000:300", "500000000:400");
        assertThat(trace.warnings()).isEmpty();
    }

    @Test
    void packetsWithoutATimeOrOutOfOrderArriveWithTheOneBefore() {
        Replayed trace = Replayed.of(
                folder,
                BIG.section(),
                BIG.ethernetInterface(TCP_FRAME.length),
                BIG.simple(100, TCP_FRAME),
                BIG.enhanced(0, 50, 200, TCP_FRAME),
                BIG.enhanced(0, 60, 300, TCP_FRAME),
                BIG.enhanced(0, 40, 400, TCP_FRAME),
                BIG.simple(500, TCP_FRAME),
                BIG.enhanced(0, 61, 600, TCP_FRAME));
        assertThat(trace.arrivals())
                .containsExactly("0:100", "0:200", "10000:300", "10000:400", "10000:500", "11000:600");
        assertThat(trace.warnings())
                .singleElement()
                .asString()
                .contains("1 packet has a timestamp that is out of order and 2 packets have no timestamp");
    }

    @Test
    void aCaptureCutAnywhereInAPacketReplaysWhatIsWhole() {
        assertEveryCutKeepsTheFirst(
                join(BIG.pcapHeader(true), BIG.pcapPacket(1, 0, 99, TCP_FRAME)), BIG.pcapPacket(2, 0, 99, TCP_FRAME));
        assertEveryCutKeepsTheFirst(
                join(BIG.section(), BIG.ethernetInterface(0), BIG.enhanced(0, 1, 99, TCP_FRAME)),
                BIG.enhanced(0, 2, 99, TCP_FRAME));
    }

    private void assertEveryCutKeepsTheFirst(byte[] whole, byte[] last) {
        for (int kept = 1; kept < last.length; kept++) {
            Replayed trace = Replayed.of(folder, whole, Arrays.copyOf(last, kept));
            assertThat(trace.arrivals()).containsExactly("0:99");
            assertThat(trace.warnings()).singleElement().asString().contains("cut off", "1 whole packet");
        }
    }

    @Test
    void aCutGzipReplaysWhatIsWhole() {
        byte[] zipped = gzip(
                join(BIG.pcapHeader(true), BIG.pcapPacket(1, 0, 99, TCP_FRAME), BIG.pcapPacket(2, 0, 98, UDP_FRAME)));
        Replayed noTrailer = Replayed.of(folder, Arrays.copyOf(zipped, zipped.length - 3));
        Replayed midPacket = Replayed.of(folder, Arrays.copyOf(zipped, zipped.length - 14));
        assertThat(noTrailer.arrivals()).containsExactly("0:99", "1000000000:98");
        assertThat(midPacket.arrivals()).containsExactly("0:99");
        assertThat(List.of(noTrailer, midPacket))
                .allSatisfy(trace ->
                        assertThat(trace.warnings()).singleElement().asString().contains("cut off"));
    }

    @Test
    void aFrameLargerThanTheBufferIsPassedOver() {
        int largest = (1 << 24) - 1;
        Replayed trace = Replayed.of(
                folder,
                BIG.pcapHeader(true),
                BIG.pcapPacket(0, 0, largest, Arrays.copyOf(TCP_FRAME, 200_000)),
                BIG.pcapPacket(0, 5, 1, new byte[0]));
        assertThat(trace.arrivals()).containsExactly("0:" + largest, "5:1");
    }

    @Test
    void corruptionNamesTheFileAndTheOffset() {
        byte[] pcap = BIG.pcapHeader(false);

        assertRefused("corrupt at byte 24: a packet of 16777216 bytes", pcap, BIG.words(0, 0, 0, 1 << 24));
        assertRefused("corrupt at byte 24: 4294967295 bytes captured", pcap, BIG.words(0, 0, -1, 64));
        byte[] pcapng = join(BIG.section(), BIG.ethernetInterface(0));
        assertRefused("corrupt at byte 48: a block of 0 bytes", pcapng, BIG.words(6, 0));
        assertRefused("begins with length 12 and ends with 16", pcapng, BIG.words(99, 12, 16));
        assertRefused("too short", pcapng, BIG.block(6, BIG.words(0, 0, 0, 64, 64)));
        assertRefused("interface 1", pcapng, BIG.enhanced(1, 0, 64, TCP_FRAME));
        assertRefused("time resolution", pcapng, BIG.ethernetInterface(0, BIG.resolution(100)));
    }

    @Test
    void otherFilesAreRefusedWithTheReason() {
        assertRefused("empty");
        assertRefused("within its header", Arrays.copyOf(BIG.pcapHeader(false), 10));
        assertRefused("zstd", Captures.hex("28b52ffd00"));
        assertRefused("binary data", Captures.hex("7f454c46020101000000"));
        assertRefused("gzip data is corrupt", Captures.hex("1f8b0800000000000000ffffffff"));
    }

    private void assertRefused(String message, byte[]... parts) {
        assertThatThrownBy(() -> Replayed.of(folder, parts))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith(folder.resolve("trace").toString())
                .hasMessageContaining(message);
    }
}
