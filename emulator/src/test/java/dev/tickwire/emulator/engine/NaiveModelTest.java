package dev.tickwire.emulator.engine;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.engine.Mode;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.engine.NaiveModel.Arrival;
import dev.tickwire.emulator.engine.NaiveModel.Flow;
import dev.tickwire.emulator.engine.NaiveModel.Passage;
import dev.tickwire.emulator.engine.NaiveModel.Port;
import dev.tickwire.emulator.testing.Recorder;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random cascades of ports, in which step, skip and the naive model must agree on every start and departure. */
class NaiveModelTest {
    private static final List<String> SCHEDULERS = List.of("fifo", "drr", "virtual-clock", "wf2q+");
    private static final int[] SLIVERS_PER_CYCLE = {4, 7, 9, 12, 12, 15, 24, 60, 180, 360};
    private static final int LARGEST = 24;

    @TempDir
    private Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyPacketStartsAndLeavesWhenTheNaiveModelSays(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        int slivers = SLIVERS_PER_CYCLE[random.nextInt(SLIVERS_PER_CYCLE.length)];
        List<Port> ports = new ArrayList<>();
        for (int count = 1 + random.nextInt(3); ports.size() < count; ) {
            int buffer = random.nextBoolean() ? 1_000_000 : 2 + random.nextInt(8);
            ports.add(new Port(SCHEDULERS.get(random.nextInt(4)), slivers, random.nextInt(3) * 4, buffer));
        }
        List<Flow> flows = new ArrayList<>();
        for (int count = 1 + random.nextInt(4); flows.size() < count; ) {
            flows.add(flow(random, ports.size(), slivers));
        }
        List<Arrival> arrivals = arrivals(random, flows.size(), slivers);
        ScenarioFile scenario = scenario(ports, flows, arrivals);

        List<Passage> expected = sorted(NaiveModel.run(ports, flows, arrivals).stream());

        assertThat(passages(scenario, Mode.SKIP)).as("skip").isEqualTo(expected);
        assertThat(passages(scenario, Mode.STEP)).as("step").isEqualTo(expected);
        Scenarios.assertEnginesAgree(scenario);
    }

    /** Paths take the ports in any order, so some scenarios have loops between ports. */
    private static Flow flow(Random random, int ports, int slivers) {
        List<Integer> path = new ArrayList<>(IntStream.range(0, ports).boxed().toList());
        Collections.shuffle(path, random);
        int shaper = random.nextInt(3) == 0 ? 1 + random.nextInt(slivers) : 0;
        return new Flow(
                path.subList(0, 1 + random.nextInt(ports)),
                1 + random.nextInt(5),
                1 + random.nextInt(40),
                shaper,
                LARGEST + random.nextInt(30));
    }

    private static List<Arrival> arrivals(Random random, int flows, int slivers) {
        int packets = 150;
        double load = 0.5 + random.nextDouble();
        int span = (int) (packets * (LARGEST / 2.0) * NaiveModel.SLIVERS_PER_BYTE / slivers / load);
        return IntStream.range(0, packets)
                .mapToObj(i -> new Arrival(random.nextInt(span), i % flows, 1 + random.nextInt(LARGEST)))
                .sorted(Comparator.comparingLong(Arrival::cycle).thenComparingInt(Arrival::flow))
                .toList();
    }

    private ScenarioFile scenario(List<Port> ports, List<Flow> flows, List<Arrival> arrivals) throws IOException {
        StringBuilder yaml = new StringBuilder("ports:\n");
        for (int p = 0; p < ports.size(); p++) {
            Port port = ports.get(p);
            yaml.append("  p%d: {rate: %d/12 B/cycle, scheduler: %s, delay: %d, buffer: %d packets}%n"
                    .formatted(p, port.sliversPerCycle(), port.scheduler(), port.delay(), port.bufferPackets()));
        }
        yaml.append("flows:\n");
        for (int f = 0; f < flows.size(); f++) {
            Flow flow = flows.get(f);
            int index = f;
            Files.writeString(
                    folder.resolve(f + ".csv"),
                    arrivals.stream()
                            .filter(arrival -> arrival.flow() == index)
                            .map(arrival -> arrival.cycle() + "," + arrival.size() + "\n")
                            .collect(Collectors.joining("", "cycle,size\n", "")));
            yaml.append(
                    "  - {name: f%d, path: %s, reserve: %d/240 B/cycle, quantum: %d, source: {type: trace, file: %d.csv}"
                            .formatted(
                                    f,
                                    flow.path().stream().map(p -> "p" + p).toList(),
                                    flow.weight() * ports.get(0).sliversPerCycle(),
                                    flow.quantum(),
                                    f));
            if (flow.shaperSlivers() > 0) {
                yaml.append(", shaper: {type: token-bucket, rate: %d/12 B/cycle, burst: %d}"
                        .formatted(flow.shaperSlivers(), flow.bucketBytes()));
            }
            yaml.append("}\n");
        }
        return Scenarios.parse(folder, yaml.toString());
    }

    private static List<Passage> passages(ScenarioFile scenario, Mode mode) {
        return sorted(Recorder.record(scenario, mode).stream()
                .filter(row -> row.stage().matches("p\\d"))
                .map(row -> new Passage(
                        Integer.parseInt(row.stage().substring(1)),
                        row.flow(),
                        row.size(),
                        row.arrival(),
                        row.start(),
                        row.outcome().equals("sent") ? row.departure() : -1)));
    }

    private static List<Passage> sorted(Stream<Passage> passages) {
        return passages.sorted(Comparator.comparingLong(Passage::start).thenComparing(Passage::toString))
                .toList();
    }
}
