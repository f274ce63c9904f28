package dev.tickwire.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Context;
import dev.tickwire.core.engine.Engine;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.buffer.Dropper;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.core.sink.Sink;
import dev.tickwire.core.source.Feed;
import dev.tickwire.core.source.Sources;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.DropCounts;
import dev.tickwire.core.stats.TrafficMeter;
import dev.tickwire.core.transport.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Runs some stages between real sources and a real sink, and tells in plain records what became of each packet. Only
 * this class knows the engine, probes and a packet's fields, so that a test of a stage says nothing about them.
 */
public final class Testbed {
    /** Makes the stages under test and connects them. It is called anew for each run. */
    public interface Wiring {
        /** Returns the stages in the order in which they tick. */
        List<? extends Stage> connect(Ends ends);
    }

    /** One reported flow: a {@link TestFlow}, or its acknowledgements. */
    public record Sender(String name, int index, int members, Traffic.Part part, Feed feed) {}

    /** What the stages under test lie between. */
    public record Ends(List<Sender> senders, Sources sources, Sink sink, long warmupCycles, RandomStream random) {
        /** Sends every flow to one stage. */
        public void feed(Stage first) {
            senders.forEach(sender -> sender.feed().connect(first.inputFrom(sources)));
        }

        public int largestPacket() {
            return senders.stream()
                    .mapToInt(sender -> sender.part().largestPacket())
                    .max()
                    .orElse(1);
        }
    }

    /** No stages: each packet is delivered as soon as it is made. */
    public static final Wiring DIRECT = ends -> {
        ends.feed(ends.sink());
        return List.of();
    };

    private static final long MOST_STEPPED_CYCLES = 50_000;

    private final Context context;
    private final Map<String, TestFlow> flows = new LinkedHashMap<>();
    private long seed = 1;
    private long warmupCycles;
    private long durationCycles = Cycles.NEVER;
    private long packets = Long.MAX_VALUE;

    /** A testbed at 1 GHz. */
    public Testbed() {
        this(1_000_000_000);
    }

    public Testbed(long clockHz) {
        context = Context.of(Fraction.of(clockHz));
    }

    /** The flow of that name, new if need be. Flows whose packets are due together send in the order of first mention. */
    public TestFlow flow(String name) {
        return flows.computeIfAbsent(name, key -> new TestFlow(name, context));
    }

    public Testbed seed(long value) {
        seed = value;
        return this;
    }

    public Testbed warmup(long cycles) {
        warmupCycles = cycles;
        return this;
    }

    /** Without a duration, a run goes on until nothing is left to do. */
    public Testbed duration(long cycles) {
        durationCycles = cycles;
        return this;
    }

    /** Ends the run when that many packets have been delivered. */
    public Testbed packets(long count) {
        packets = count;
        return this;
    }

    /** Keeps every hop. A short run is made again under the fixed-step clock, and must be the same. */
    public Run run(Wiring wiring) {
        Run run = run(wiring, Mode.SKIP, true);
        if (run.cycles() <= MOST_STEPPED_CYCLES) {
            assertThat(run(wiring, Mode.STEP, true).hops())
                    .as("under the fixed step")
                    .isEqualTo(run.hops());
        }
        return run;
    }

    /** Runs once and keeps no packets or hops: for long runs. */
    public Run measure(Wiring wiring) {
        return run(wiring, Mode.SKIP, false);
    }

    private Run run(Wiring wiring, Mode mode, boolean recorded) {
        Map<TestFlow, Traffic> traffic = new LinkedHashMap<>();
        flows.values().forEach(flow -> traffic.put(flow, flow.traffic(warmupCycles)));
        Map<TestFlow, List<Sender>> sendersOfFlow = new HashMap<>();
        List<Sender> senders = new ArrayList<>();
        Map<String, TrafficMeter> meters = new LinkedHashMap<>();
        traffic.forEach((flow, itsTraffic) -> {
            for (Traffic.Part part : itsTraffic.parts()) {
                String name = part.name().isEmpty() ? flow.name() : flow.name() + "/" + part.name();
                Sender sender = new Sender(name, senders.size(), flow.members(), part, flow.feed(senders.size()));
                senders.add(sender);
                sendersOfFlow.computeIfAbsent(flow, key -> new ArrayList<>()).add(sender);
                meters.put(name, new TrafficMeter(flow.members(), warmupCycles, DelayMeter.Precision.FINE));
            }
        });
        Sources sources = new Sources(
                senders.size(),
                flows.values().stream().mapToInt(TestFlow::members).sum(),
                warmupCycles);
        Sink sink = new Sink(List.copyOf(meters.values()), packets);
        Ends ends = new Ends(senders, sources, sink, warmupCycles, new RandomStream(seed));
        List<Stage> stages = new ArrayList<>(List.of(sink, sources));
        stages.addAll(wiring.connect(ends));
        traffic.forEach(
                (flow, itsTraffic) -> open(flow, itsTraffic, Objects.requireNonNull(sendersOfFlow.get(flow)), ends));

        Recorder recorder = new Recorder(List.copyOf(meters.keySet()), stages);
        Engine engine = new Engine(
                stages,
                new Engine.Options(mode, 1),
                recorded ? List.of(recorder) : List.of(),
                sink::deliveriesBeforeHalt);
        engine.runUntil(durationCycles, cycle -> true);

        long cycles = engine.cycle() == Cycles.NEVER ? sink.lastCycle() : engine.cycle();
        Figures figures = new Figures(cycles, warmupCycles, recorder.flows);
        DropCounts drops = new DropCounts();
        for (Stage stage : stages) {
            stage.report(figures.from(stage.name()));
            stage.drops().addTo(flow -> drops);
        }
        traffic.forEach((flow, itsTraffic) ->
                itsTraffic.report(figures.from(flow.name()).stage(), figures.measuredCycles()));
        return new Run(cycles, recorder.made, recorder.hops, meters, drops.byLabel(), figures);
    }

    private static void open(TestFlow flow, Traffic traffic, List<Sender> parts, Ends ends) {
        RandomStream random = ends.random().fork("source").fork(flow.name());
        ends.sources()
                .add(traffic, parts.stream().map(Sender::feed).toList(), flow.members(), flow.startCycle(), random);
        if (traffic.isClosedLoop()) {

            parts.forEach(part -> ends.sink().closeLoop(part.index(), ends.sources()));
        }
    }

    /** Chooses what a port does with a TCP segment that arrives. */
    public interface SegmentJudge {
        Dropper.Verdict judge(Made packet, TcpHeader header);
    }

    /** A dropper by which a test reads, loses and marks segments. */
    public static Dropper dropper(SegmentJudge judge) {
        return new Dropper() {
            @Override
            public Verdict arriving(Packet packet, long now) {
                return judge.judge(made(packet), header(packet));
            }
        };
    }

    private static Made made(Packet packet) {
        return new Made(packet.born, packet.flow, packet.member, packet.size, packet.trafficClass(), packet.colour());
    }

    private static TcpHeader header(Packet segment) {
        List<Long> sackEdges = IntStream.range(0, Segment.sackBlocks(segment))
                .boxed()
                .flatMap(block -> Stream.of(Segment.sackStart(segment, block), Segment.sackEnd(segment, block)))
                .toList();
        return new TcpHeader(
                Segment.sequence(segment), Segment.acknowledgement(segment), Segment.payloadBytes(segment), sackEdges);
    }

    private static final class Recorder implements Probe {
        private final List<String> flows;
        private final List<Stage> stages;
        private final List<Made> made = new ArrayList<>();
        private final List<Passage> hops = new ArrayList<>();

        Recorder(List<String> flows, List<Stage> stages) {
            this.flows = flows;
            this.stages = stages;
        }

        @Override
        public boolean needs(int stage, Hop.Kind kind) {
            return kind == Hop.Kind.CREATED || kind == Hop.Kind.SENT || kind == Hop.Kind.DROPPED;
        }

        @Override
        public void observe(Hop hop) {
            Packet packet = hop.packet();
            if (hop.kind() == Hop.Kind.CREATED) {
                made.add(made(packet));
                return;
            }
            hops.add(new Passage(
                    packet.id,
                    flows.get(packet.flow),
                    packet.member,
                    stages.get(hop.stage()).name(),
                    packet.queue,
                    packet.size,
                    packet.arrival,
                    hop.start(),
                    hop.departure(),
                    hop.kind() == Hop.Kind.SENT ? Passage.SENT : hop.reason().label()));
        }
    }
}
