package dev.tickwire.emulator.capture;

import static dev.tickwire.emulator.capture.Captures.ARP_FRAME;
import static dev.tickwire.emulator.capture.Captures.BIG;
import static dev.tickwire.emulator.capture.Captures.TCP_FRAME;
import static dev.tickwire.emulator.capture.Captures.UDP_FRAME;
import static dev.tickwire.emulator.capture.Captures.join;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.engine.Engine;
import dev.tickwire.core.link.Inbox;
import dev.tickwire.core.link.Link;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.FrameExtent;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.source.Feed;
import dev.tickwire.core.source.Sources;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.core.source.Traffic.Part;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TraceTrafficTest {
    private static final byte[] CAPTURE = join(
            BIG.pcapHeader(true),
            BIG.pcapPacket(7, 0, 100, TCP_FRAME),
            BIG.pcapPacket(7, 10, 60, ARP_FRAME),
            BIG.pcapPacket(7, 500, 200, UDP_FRAME),
            BIG.pcapPacket(7, 700, 300, TCP_FRAME));

    private final List<String> warnings = new ArrayList<>();
    private final Headers flowHeaders = new Headers();

    @TempDir
    Path folder;

    @Test
    void aCaptureSplitsIntoConversations() {
        Traffic traffic = traffic(CAPTURE, Map.of("split", "5-tuple"));
        // At 1 B/cycle the last packet is sent by cycle 700 + 300.
        assertThat(traffic.parts())
                .extracting(Part::name, Part::meanRate, Part::meanSize, Part::largestPacket)
                .containsExactly(
                        tuple("tcp 10.0.0.1:80 > 10.0.0.2:4312", Fraction.of(400, 1000), Fraction.of(200), 300),
                        tuple("other", Fraction.of(60, 1000), Fraction.of(60), 60),
                        tuple(
                                "udp [2001:db8::1]:53 > [2001:db8::2]:1024",
                                Fraction.of(200, 1000),
                                Fraction.of(200),
                                200));
        assertThat(run(traffic, 5))
                .extracting(packet -> packet.born, packet -> packet.flow, packet -> packet.size, Packet::dscp)
                .containsExactly(
                        tuple(5L, 0, 100, 46), tuple(15L, 1, 60, 0), tuple(505L, 2, 200, 10), tuple(705L, 0, 300, 46));
    }

    @Test
    void eachPacketKeepsItsOwnCapturedBytes() {
        flowHeaders.destinationPort = 9;
        List<Packet> packets = run(traffic(CAPTURE, Map.of()), 0);
        assertThat(packets)
                .map(packet -> Arrays.copyOf(packet.headers().captured, packet.headers().capturedLength))
                .containsExactly(TCP_FRAME, ARP_FRAME, UDP_FRAME, TCP_FRAME);
        assertThat(packets).map(packet -> packet.headers().destinationPort).containsExactly(4312, -1, 1024, 4312);
    }

    @Test
    void theFlowsSettingsFillWhatARowLeavesOut() {
        flowHeaders.trafficClass = 46 << 2;
        flowHeaders.destinationPort = 9;
        assertThat(run(csv("cycle,size,dscp,dport\n0,1,0,\n0,1,,80\n0,1,,\n", Map.of()), 0))
                .extracting(Packet::dscp, packet -> packet.headers().destinationPort)
                .containsExactly(tuple(0, 9), tuple(46, 80), tuple(46, 9));
    }

    @Test
    void speedDividesTimeWithoutDrift() {
        assertThat(run(csv("time,size\n1,1\n2,1\n3,1\n3000,1\n", Map.of("speed", "3")), 0))
                .map(packet -> packet.born)
                .containsExactly(333_333_333L, 666_666_666L, 1_000_000_000L, 1_000_000_000_000L);
        assertThat(run(csv("cycle,size\n7,1\n", Map.of("speed", "0.5")), 0))
                .map(packet -> packet.born)
                .containsExactly(14L);
    }

    @Test
    void flowsTakenFromOneFileStayInStep() {
        String text = "time,size,flow\n1700000000,1,a\n1700000009,2,a\n1700000002,3,b\n1700000003,4,\n";
        assertThat(run(csv(text, Map.of("only", "b")), 0))
                .extracting(packet -> packet.born, packet -> packet.size)
                .containsExactly(tuple(2_000_000_000L, 3));
        assertThat(warnings).isEmpty();

        Traffic split = csv(text, Map.of("split", "flow"));
        assertThat(split.parts()).map(Part::name).containsExactly("a", "b", "other");
        assertThat(run(split, 0)).map(packet -> packet.flow).containsExactly(0, 0, 1, 2);
        assertThat(warnings).singleElement().asString().contains("2 packets have a timestamp that is out of order");
    }

    @Test
    void anEmptyCaptureIsOneSilentFlow() {
        Traffic traffic = traffic(BIG.section(), Map.of("split", "5-tuple"));
        assertThat(traffic.parts()).hasSize(1);
        assertThat(run(traffic, 0)).isEmpty();
        assertThat(warnings).singleElement().asString().contains("no packets");
    }

    @Test
    void settingsThatDoNotFitTheFileAreRefused() {
        assertThatThrownBy(() -> traffic(CAPTURE, Map.of("split", "flow")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("no flow column");
        assertThatThrownBy(() -> traffic(CAPTURE, Map.of("split", "5tupel")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("did you mean \"5-tuple\"");
        assertThatThrownBy(() -> csv("cycle,size,flow\n0,1,voice\n", Map.of("only", "vioce")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("did you mean \"voice\"");
    }

    @Test
    void theNumberOfFlowsIsLimited() {
        String text = IntStream.rangeClosed(0, TraceTraffic.MAX_FLOWS)
                .mapToObj(i -> "0,1," + i)
                .collect(Collectors.joining("\n", "cycle,size,flow\n", ""));
        assertThatThrownBy(() -> csv(text, Map.of("split", "flow")))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("limit of 65536 flows");
    }

    private Traffic csv(String text, Map<String, String> keys) {
        return traffic(text.getBytes(StandardCharsets.UTF_8), keys);
    }

    private Traffic traffic(byte[] content, Map<String, String> keys) {
        Map<String, String> all = new HashMap<>(keys);
        all.put("file", Replayed.write(folder, content).toString());
        Settings settings = Settings.of(TraceTraffic.TRACE.params(), all);
        return TraceTraffic.TRACE.factory().create(settings, new Traffic.Context(Fraction.ONE, 0, warnings::add, 1));
    }

    private List<Packet> run(Traffic traffic, long startCycle) {
        List<Packet> sent = new ArrayList<>();
        Inbox unread = new Inbox();
        Link link = unread.newLink();
        unread.open(List.of(link));
        List<Feed> feeds = new ArrayList<>();
        for (int part = 0; part < traffic.parts().size(); part++) {
            feeds.add(new Feed(part, List.of(flowHeaders), Colour.GREEN, FrameExtent.UNKNOWN));
            feeds.get(part).connect(link);
        }
        Sources sources = new Sources(feeds.size(), 1, 0);
        sources.add(traffic, feeds, 1, startCycle, new RandomStream(1));
        new Engine(List.of(sources), Engine.Options.PLAIN, List.of(), () -> Cycles.NEVER)
                .runUntil(Cycles.NEVER, cycle -> true);
        sources.close();
        while (!link.isEmpty()) {
            sent.add(link.take(new Packet(sources.attachments())));
        }
        return sent;
    }
}
