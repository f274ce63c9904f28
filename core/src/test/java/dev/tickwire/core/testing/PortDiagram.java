package dev.tickwire.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.classifier.Classifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A test written like a timing diagram: one port, given arrivals, and the cycles in which packets must start. */
public final class PortDiagram {
    /** The name of the port in a {@link Run}. */
    public static final String PORT = "port";

    /** A packet of a flow starts, or is dropped, in a cycle. */
    public record Event(long cycle, String flow) {}

    private final Testbed testbed = new Testbed();
    private final List<String> flows = new ArrayList<>();
    private final TestPort port;
    private @Nullable OutputPort built;

    private PortDiagram(TestPort port) {
        this.port = port;
    }

    /** Takes the keys of a {@link TestPort}. */
    public static PortDiagram port(String keys) {
        return new PortDiagram(new TestPort(keys));
    }

    public static Event at(long cycle, String flow) {
        return new Event(cycle, flow);
    }

    /** Gives the settings of a flow's queue. */
    public PortDiagram queue(String flow, String keys) {
        flow(flow, unchanged -> {});
        port.queue(flows.indexOf(flow), keys);
        return this;
    }

    public PortDiagram classifying(int queues, Classifier classifier) {
        port.classifying(queues, classifier);
        return this;
    }

    /** Packets that arrive together are admitted in the order in which their flows were first mentioned. */
    public PortDiagram flow(String name, Consumer<TestFlow> change) {
        if (!flows.contains(name)) {
            flows.add(name);
        }
        change.accept(testbed.flow(name));
        return this;
    }

    public PortDiagram arrive(long cycle, String flow, int... sizes) {
        return flow(flow, script -> script.arrive(cycle, sizes));
    }

    public PortDiagram source(String flow, String keys) {
        return flow(flow, script -> script.source(keys));
    }

    public PortDiagram duration(long cycles) {
        testbed.duration(cycles);
        return this;
    }

    public PortDiagram warmup(long cycles) {
        testbed.warmup(cycles);
        return this;
    }

    public PortDiagram expectStarts(Event... starts) {
        assertThat(events(Passage.SENT)).containsExactly(starts);
        return this;
    }

    public PortDiagram expectDepartures(long... cycles) {
        assertThat(run().hops().stream()
                        .filter(Passage::wasSent)
                        .mapToLong(Passage::departure)
                        .toArray())
                .containsExactly(cycles);
        return this;
    }

    public PortDiagram expectDrops(String reason, Event... drops) {
        assertThat(events(reason)).containsExactly(drops);
        return this;
    }

    public Run run() {
        return testbed.run(this::wire);
    }

    /** See {@link Testbed#measure}. */
    public Run measure() {
        return testbed.measure(this::wire);
    }

    /** The port's own figures. */
    public Map<String, Double> figures() {
        return measure().figures().of(PORT);
    }

    /** The port as the last run left it. */
    public OutputPort stage() {
        return Objects.requireNonNull(built);
    }

    private List<OutputPort> wire(Testbed.Ends ends) {
        built = port.build(PORT, ends);
        ends.feed(built);
        return List.of(built);
    }

    private List<Event> events(String outcome) {
        return run().hops().stream()
                .filter(hop -> hop.outcome().equals(outcome))
                .map(hop -> at(hop.start(), hop.flow()))
                .toList();
    }
}
