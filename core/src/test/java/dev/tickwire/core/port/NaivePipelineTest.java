package dev.tickwire.core.port;

import static dev.tickwire.core.testing.PortDiagram.port;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.testing.PortDiagram;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Holds a FIFO port with framing and every timing knob against a model that counts bytes in each cycle. */
class NaivePipelineTest {
    private record Knobs(int rate, int overhead, int width, boolean aligned, int enqueue, int latency, int interval) {}

    private record Arrival(int cycle, int size) {}

    @Test
    void startsAndDeparturesAgreeForRandomKnobs() {
        SplittableRandom random = new SplittableRandom(11);
        for (int trial = 0; trial < 60; trial++) {
            Knobs knobs = new Knobs(
                    random.nextInt(1, 20),
                    random.nextInt(5),
                    random.nextInt(1, 30),
                    random.nextBoolean(),
                    random.nextInt(4),
                    random.nextInt(12),
                    random.nextInt(4));
            PortDiagram diagram = port(String.format(
                    Locale.ROOT,
                    "rate: %d B/cycle, framing: %d B, hardware: {datapath_width: %d B, packing: %s,"
                            + " admission_latency: %d, decision_latency: %d, decision_interval: %d}",
                    knobs.rate,
                    knobs.overhead,
                    knobs.width,
                    knobs.aligned ? "aligned" : "packed",
                    knobs.enqueue,
                    knobs.latency,
                    knobs.interval));
            List<Arrival> arrivals = new ArrayList<>();
            for (int cycle = 0; cycle < 300; cycle += random.nextInt(12)) {
                Arrival arrival = new Arrival(cycle, random.nextInt(1, 40));
                arrivals.add(arrival);
                diagram.arrive(arrival.cycle, "a", arrival.size);
            }

            assertThat(diagram.run().hops().stream().map(hop -> List.of(hop.start(), hop.departure())))
                    .as("%s", knobs)
                    .containsExactlyElementsOf(naive(knobs, arrivals));
        }
    }

    /** A packet starts in a cycle that has a byte to spare on both the wire and the datapath. */
    private static List<List<Long>> naive(Knobs knobs, List<Arrival> arrivals) {
        List<List<Long>> passages = new ArrayList<>();
        int wireBytes = 0;
        int busBytes = 0;
        long lastStart = Integer.MIN_VALUE;
        for (long cycle = 0; passages.size() < arrivals.size(); cycle++) {
            for (Arrival next : arrivals.subList(passages.size(), arrivals.size())) {
                if (cycle < next.cycle + knobs.enqueue + knobs.latency
                        || cycle < lastStart + knobs.interval
                        || wireBytes >= knobs.rate
                        || busBytes >= knobs.width) {
                    break;
                }
                wireBytes += next.size + knobs.overhead;
                busBytes += next.size + (knobs.aligned ? Math.floorMod(-next.size, knobs.width) : 0);
                lastStart = cycle;
                long cycles = Math.max((wireBytes - 1) / knobs.rate, (busBytes - 1) / knobs.width) + 1;
                passages.add(List.of(cycle, cycle + cycles));
            }
            wireBytes = Math.max(0, wireBytes - knobs.rate);
            busBytes = Math.max(0, busBytes - knobs.width);
        }
        return passages;
    }
}
