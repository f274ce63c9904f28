package dev.tickwire.core.transport;

import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.buffer.Dropper;
import dev.tickwire.core.testing.Made;
import dev.tickwire.core.testing.TcpHeader;
import dev.tickwire.core.testing.TestPort;
import dev.tickwire.core.testing.Testbed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs one TCP source over a path that takes 50 cycles each way whatever the load, and loses or marks the packets that
 * a test chooses. A cycle is a millisecond, and a segment 100 bytes.
 */
final class IdealPath {
    /** The flow of the server's packets. The client's are the next. */
    static final int DATA = 0;

    /** Any burst leaves within the cycle in which it comes. */
    private static final String PORT = "rate: 1000000 B/cycle, delay: 49";

    private static final int MSS = 100;
    private static final int LOGGED_PACKETS = 1000;

    private final Testbed testbed = new Testbed(1000).duration(1_000_000);
    private final Map<Long, List<Long>> segmentsByCycle = new TreeMap<>();
    private final List<String> acks = new ArrayList<>();
    private Testbed.SegmentJudge judge = (packet, header) -> Dropper.Verdict.PASS;
    private int logged;

    /** Takes the keys of the source. */
    IdealPath(String source) {
        testbed.flow("f").source("mss: 100 B, " + source);
    }

    IdealPath lasting(long warmupCycles, long durationCycles) {
        testbed.warmup(warmupCycles).duration(durationCycles);
        return this;
    }

    /** Loses each of these data segments once for each time that it is listed. */
    IdealPath losing(long... segments) {
        List<Long> left = new ArrayList<>(Arrays.stream(segments).boxed().toList());
        judge = (packet, header) -> packet.flow() == DATA && left.remove((Long) (header.sequence() / MSS))
                ? Dropper.Verdict.DROP
                : Dropper.Verdict.PASS;
        return this;
    }

    IdealPath losingIf(Predicate<Made> rule) {
        judge = (packet, header) -> rule.test(packet) ? Dropper.Verdict.DROP : Dropper.Verdict.PASS;
        return this;
    }

    IdealPath markingIf(Predicate<Made> rule) {
        judge = (packet, header) -> rule.test(packet) ? Dropper.Verdict.MARK : Dropper.Verdict.PASS;
        return this;
    }

    /** Runs it, and gives the flow's figures. */
    Map<String, Double> run() {
        TestPort design = new TestPort(PORT).droppingBy(Testbed.dropper((packet, header) -> {
            log(packet, header);
            return judge.judge(packet, header);
        }));
        return testbed.measure(ends -> {
                    OutputPort path = design.build("path", ends);
                    ends.feed(path);
                    return List.of(path);
                })
                .figures()
                .of("f");
    }

    /** The data segments sent in each cycle, as {@code {0=[0, 1], 100=[2]}}. */
    String sent() {
        return segmentsByCycle.toString();
    }

    /** The client's packets, in segments: the cumulative acknowledgement and then the SACK blocks. */
    List<String> acks() {
        return acks;
    }

    private void log(Made packet, TcpHeader header) {
        if (logged++ > LOGGED_PACKETS) {
            return;
        }
        if (packet.flow() != DATA) {
            acks.add(header.acknowledgement() / MSS
                    + IntStream.range(0, header.sackEdges().size())
                            .mapToObj(edge -> (edge % 2 == 0 ? " " : "-")
                                    + header.sackEdges().get(edge) / MSS)
                            .collect(Collectors.joining()));
        } else if (header.payloadBytes() > 0) {
            segmentsByCycle
                    .computeIfAbsent(packet.cycle(), cycle -> new ArrayList<>())
                    .add(header.sequence() / MSS);
        }
    }
}
