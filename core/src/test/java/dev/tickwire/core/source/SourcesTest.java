package dev.tickwire.core.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.testing.Passage;
import dev.tickwire.core.testing.Run;
import dev.tickwire.core.testing.TestPort;
import dev.tickwire.core.testing.Testbed;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The stage that fires all sources. */
class SourcesTest {
    private static final String TCP = "type: tcp, mss: 100 B, initial_window: 1, delayed_ack: 0, file_size: 300 B";

    private final Testbed testbed = new Testbed(1000);
    private final List<Testbed.Ends> runs = new ArrayList<>();

    /** Through a port that takes 10 cycles whatever the load. */
    private Run run() {
        return testbed.run(ends -> {
            runs.add(ends);
            OutputPort port = new TestPort("rate: 1000000 B/cycle, delay: 9").build("out", ends);
            ends.feed(port);
            return List.of(port);
        });
    }

    private Sources sources() {
        return runs.get(0).sources();
    }

    private static void assertNumberedInOrder(Run run) {
        assertThat(run.hops().stream().mapToLong(Passage::packet).toArray())
                .isEqualTo(LongStream.range(0, run.made().size()).toArray());
    }

    @Test
    void aFloodShortensTheWindowButKeepsTheOrderOfCyclesFlowsAndMembers() {
        testbed.duration(400);
        testbed.flow("before").members(3).source("type: constant, rate: 1/7 packets/cycle, size: 1 B");
        testbed.flow("flood").source("type: constant, rate: 100 packets/cycle, size: 1 B, start: 5, stop: 300");
        testbed.flow("after").members(2).source("type: constant, rate: 1/3 packets/cycle, size: 1 B");
        List<String> expected = new ArrayList<>();
        for (int cycle = 0; cycle < 400; cycle++) {
            int now = cycle;
            IntStream.range(0, now % 7 == 0 ? 3 : 0).forEach(member -> expected.add(now + " 0 " + member));
            expected.addAll(Collections.nCopies(now >= 5 && now < 300 ? 100 : 0, now + " 1 0"));
            IntStream.range(0, now % 3 == 0 ? 2 : 0).forEach(member -> expected.add(now + " 2 " + member));
        }

        Run run = run();

        assertThat(run.made().stream()
                        .map(packet -> packet.cycle() + " " + packet.flow() + " " + packet.member())
                        .toList())
                .isEqualTo(expected);
        assertNumberedInOrder(run);
        assertThat(sources().created()).isEqualTo(expected.size());
        assertThat(sources().areDone()).isFalse();
    }

    @Test
    void answersComeBeforeTheOtherPacketsOfTheirCycle() {
        // The flows are numbered: early 0, the data 1, its acknowledgements 2, and late 3.
        testbed.flow("early").source("type: constant, rate: 100 pps, size: 1 B, packets: 4");
        testbed.flow("tcp").members(2).source(TCP);
        testbed.flow("late").arrive(15, 1).arrive(20, 1);

        Run run = run();

        assertThat(run.made())
                .extracting(packet -> packet.cycle() + ":" + packet.flow() + "." + packet.member())
                .containsExactly(
                        "0:0.0", "0:1.0", "0:1.1", "10:2.0", "10:2.1", "10:0.0", "15:3.0", "20:1.0", "20:1.0", "20:1.1",
                        "20:1.1", "20:0.0", "20:3.0", "30:2.0", "30:2.0", "30:2.1", "30:2.1", "30:0.0");
        assertNumberedInOrder(run);
        assertThat(sources().sourceOf(2, 1)).isEqualTo(2);
        assertThat(sources().areDone()).isTrue();
        assertThat(run.figures().of("tcp")).containsEntry("transfers", 2.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", schedule: [{at: 0, dscp: 5}]"})
    void packetsAreMeasuredFromTheEndOfTheWarmUp(String marking) {
        testbed.warmup(20).flow("f").source("type: constant, rate: 100 pps, size: 7 B, packets: 5" + marking);
        assertThat(run().delivered("f").packets()).isEqualTo(3);
        assertThat(runs.get(0).senders().get(0).feed().offered().bytes()).isEqualTo(21);
    }

    @Test
    void aWarningReachesTheMemberThatSentThePacket() {
        testbed.duration(5).flow("a").source("type: constant, rate: 100 pps, size: 1 B, packets: 1");
        testbed.flow("b").members(2).source("type: constant, rate: 100 pps, size: 1 B, stop: 100");
        run();
        Packet packet = new Packet();
        packet.flow = 1;
        for (int member = 0; member < 2; member++) {
            assertThat(sources().areDone()).isFalse();
            packet.member = member;
            sources().warn(packet, 95, 5);
        }
        assertThat(sources().areDone()).as("both are held back past their stop").isTrue();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPacketHasItsMembersHeadersAndAnAttachmentIfAskedFor(boolean attached) {
        testbed.flow("f").members(2).arrive(0, 1).headers(member -> {
            Headers headers = new Headers();
            headers.sourcePort = 80 + member;
            return headers;
        });
        Set<String> seen = new TreeSet<>();
        testbed.run(ends -> {
            if (attached) {
                ends.senders().get(0).feed().attachToPackets();
            }
            OutputPort port = new TestPort("")
                    .classifying(1, packet -> {
                        seen.add(packet.headers().sourcePort + " " + (packet.attachment() != 0));
                        return 0;
                    })
                    .build("out", ends);
            ends.feed(port);
            return List.of(port);
        });
        assertThat(seen).containsExactly("80 " + attached, "81 " + attached);
    }
}
