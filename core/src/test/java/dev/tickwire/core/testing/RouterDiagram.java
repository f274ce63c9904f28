package dev.tickwire.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.fabric.Egress;
import dev.tickwire.core.fabric.Fabric;
import dev.tickwire.core.fabric.Fabrics;
import dev.tickwire.core.linecard.DrawnDestinations;
import dev.tickwire.core.linecard.Entrance;
import dev.tickwire.core.linecard.ForwardingTable;
import dev.tickwire.core.linecard.LineCard;
import dev.tickwire.core.linecard.LineCards;
import dev.tickwire.core.linecard.Spread;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.buffer.Buffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A router between flows and the sink: line cards, a fabric, and output ports named {@code out0} and so on. */
public final class RouterDiagram {
    public static final String INGRESS = "ingress";
    public static final String FABRIC = "fabric";

    /** A flow's members enter at one port each, and draw among its outputs for each packet. */
    private record Way(int[] inputs, int[] outputs) {}

    private static final Param<Capacity> INGRESS_BUFFER = Param.capacity("buffer", "");

    private final Testbed testbed = new Testbed();
    private final int ports;
    private final Fraction rate;
    private final List<Way> ways = new ArrayList<>();
    private final Map<Integer, String> egress = new HashMap<>();
    private IntFunction<LineCard> cards;
    private String fabric = "output-queued";
    private String ingressBuffer = "unlimited";

    private RouterDiagram(int ports, int bytesPerCycle) {
        this.ports = ports;
        rate = Fraction.of(bytesPerCycle);
        cards = port -> new LineCard(new LineCard.Line(rate, (size, extent) -> size, 0), 0, null);
    }

    public static RouterDiagram router(int ports, int bytesPerCycle) {
        return new RouterDiagram(ports, bytesPerCycle);
    }

    public RouterDiagram fabric(String keys) {
        fabric = "{" + keys + "}";
        return this;
    }

    public RouterDiagram cards(IntFunction<LineCard> ofPort) {
        cards = ofPort;
        return this;
    }

    /** Packets are whole as they arrive, as they are after a link. */
    public RouterDiagram linked() {
        return cards(port -> new LineCard(null, 0, null));
    }

    public RouterDiagram ingressBuffer(String capacity) {
        ingressBuffer = capacity;
        return this;
    }

    /** Takes the keys of a {@link TestPort}, its rate among them. */
    public RouterDiagram output(int port, String keys) {
        egress.put(port, keys);
        return this;
    }

    /** Adds a flow. An output that the router lacks has no route. */
    public RouterDiagram send(int input, int output, Consumer<TestFlow> packets) {
        packets.accept(testbed.flow("f" + ways.size()));
        ways.add(new Way(new int[] {input}, new int[] {output}));
        return this;
    }

    /** Adds a flow whose packets all arrive in one cycle. */
    public RouterDiagram send(int input, int output, long cycle, int... sizes) {
        return send(input, output, flow -> flow.arrive(cycle, sizes));
    }

    /** Adds a flow with a member at every input, which sends to all outputs alike. */
    public RouterDiagram uniform(String source) {
        testbed.flow("f" + ways.size()).members(ports).source(source);
        ways.add(new Way(
                IntStream.range(0, ports).toArray(), IntStream.range(0, ports).toArray()));
        return this;
    }

    /** Takes what {@link Passage#timing} gives for each packet, in the order in which the stage is done with them. */
    public RouterDiagram expect(String stage, String... timings) {
        assertThat(run().timings(stage)).containsExactly(timings);
        return this;
    }

    public Run run() {
        return testbed.run(this::wire);
    }

    /** See {@link Testbed#measure}. */
    public Run measure(long warmupCycles, long durationCycles) {
        return testbed.warmup(warmupCycles).duration(durationCycles).measure(this::wire);
    }

    private List<Stage> wire(Testbed.Ends ends) {
        List<OutputPort> outputs = IntStream.range(0, ports)
                .mapToObj(port ->
                        new TestPort(egress.getOrDefault(port, "rate: " + rate + " B/cycle")).build("out" + port, ends))
                .toList();
        ForwardingTable table = new ForwardingTable();
        IntStream.range(0, ports).forEach(port -> table.put(ForwardingTable.address(port), table.group(port)));
        LineCards lineCards =
                new LineCards(INGRESS, IntStream.range(0, ports).mapToObj(cards).toList(), table);
        ends.senders().forEach(sender -> sender.feed().connect(entrance(ways.get(sender.index()), lineCards, ends)));
        Fabric crossing = fabric(outputs, ends);
        lineCards.connect(crossing.inputFrom(lineCards));
        for (int port = 0; port < ports; port++) {
            crossing.connect(port, outputs.get(port).inputFrom(crossing));
            if (crossing.watchesOutputs()) {
                crossing.couple(outputs.get(port));
            }
        }
        return Stream.<Stage>concat(Stream.of(lineCards, crossing), outputs.stream())
                .toList();
    }

    private static Entrance entrance(Way way, LineCards lineCards, Testbed.Ends ends) {
        Spread spread = new Spread(
                Arrays.stream(way.outputs()).map(ForwardingTable::address).toArray(),
                Arrays.stream(way.outputs()).mapToDouble(output -> 1).toArray());
        return new Entrance(
                Arrays.stream(way.inputs())
                        .mapToObj(port -> new Entrance.Door(port, lineCards.inputFrom(ends.sources())))
                        .toList(),
                new DrawnDestinations(
                        Collections.nCopies(way.inputs().length, spread),
                        ends.random().fork("destination")),
                ends.sources().attachments());
    }

    private Fabric fabric(List<OutputPort> outputs, Testbed.Ends ends) {
        Capacity room = Written.settings(List.of(INGRESS_BUFFER), "buffer: " + ingressBuffer)
                .get(INGRESS_BUFFER);
        Choice<Fabric.Factory> choice = Written.choice(Fabrics.REGISTRY, fabric);
        return choice.factory()
                .create(
                        choice.settings(),
                        new Fabric.Chassis(
                                FABRIC,
                                rate,
                                Collections.nCopies(ports, room),
                                outputs.stream()
                                        .<Egress>map(output ->
                                                new PacketRoom(output.backlog().buffer(), rate.doubleValue()))
                                        .toList(),
                                ends.warmupCycles(),
                                ends.random().fork("fabric")));
    }

    /** An output's buffer whose limit is in packets. */
    private record PacketRoom(Buffer buffer, double rate) implements Egress {
        @Override
        public boolean isLimited() {
            return !buffer.capacity().isUnlimited();
        }

        @Override
        public int footprint(int size) {
            return size;
        }

        @Override
        public boolean hasRoomAfter(long packets, long bytes) {
            return buffer.packets() + packets < buffer.capacity().amount();
        }

        @Override
        public long admissionCycles() {
            return 0;
        }
    }
}
