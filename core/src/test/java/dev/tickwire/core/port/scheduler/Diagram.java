package dev.tickwire.core.port.scheduler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.Rig.Arrival;
import dev.tickwire.core.port.scheduler.Rig.Sent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A scheduler's timing diagram, on a port of 1 B/cycle. Within a cycle, packets arrive in the order of their queues. */
final class Diagram {
    record Start(long cycle, String queue) {}

    private final Object scheduler;
    private final Map<String, Queue> queues = new LinkedHashMap<>();
    private final List<String> leaves = new ArrayList<>();
    private final List<Arrival> arrivals = new ArrayList<>();

    private Diagram(Object scheduler) {
        this.scheduler = scheduler;
    }

    static Diagram port(Object scheduler) {
        return new Diagram(scheduler);
    }

    static Start at(long cycle, String queue) {
        return new Start(cycle, queue);
    }

    Diagram with(String name, String settings) {
        return with(Queue.queue(settings), name);
    }

    /** Adds a queue, and names its leaves. */
    Diagram with(Queue queue, String... names) {
        queues.put(names[0], queue);
        leaves.addAll(List.of(names));
        return this;
    }

    Diagram arrive(long cycle, String name, int... sizes) {
        if (!leaves.contains(name)) {
            with(name, "");
        }
        IntStream.of(sizes).forEach(size -> arrivals.add(new Arrival(cycle, leaves.indexOf(name), size)));
        return this;
    }

    void expectStarts(Start... starts) {
        assertThat(run().stream().map(packet -> at(packet.start().floor(), leaves.get(packet.queue()))))
                .containsExactly(starts);
    }

    void expectDepartures(long... cycles) {
        assertThat(run().stream().mapToLong(packet -> packet.end().ceil()).toArray())
                .containsExactly(cycles);
    }

    private List<Sent> run() {
        int largest = arrivals.stream().mapToInt(Arrival::size).max().orElseThrow();
        arrivals.sort(Comparator.comparingLong(Arrival::cycle).thenComparingInt(Arrival::queue));
        return Rig.of(
                        Rig.line(Fraction.ONE, largest),
                        scheduler,
                        queues.values().toArray(Queue[]::new))
                .run(arrivals);
    }
}
