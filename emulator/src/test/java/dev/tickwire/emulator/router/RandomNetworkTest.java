package dev.tickwire.emulator.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.engine.Probe;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomNetworkTest {
    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String router(Random random) {
        String type = pick(random, "output-queued", "input-fifo", "voq", "voq");
        return """
                {rate: 4 B/cycle, ingress: {buffer: %s, lookup_latency: %d}, egress: {scheduler: %s, buffer: %s},
                    fabric: {type: %s, arbiter: %s, iterations: %d, cell: %s, speedup: %s, backpressure: %b}}""".formatted(
                        pick(random, "unlimited", "5 packets", "400 B"),
                        random.nextInt(3),
                        pick(random, "fifo", "drr", "wf2q+", "virtual-clock"),
                        pick(random, "4 packets", "600 B"),
                        type,
                        pick(random, "islip", "pim"),
                        1 + random.nextInt(3),
                        pick(random, "7 B", "32 B", "64 B"),
                        pick(random, "0.8", "1", "1.7", "12"),
                        !type.equals("output-queued") && random.nextBoolean());
    }

    private static ScenarioFile network(int seed) {
        Random random = new Random(31L * seed * seed + 7919L * seed);
        int routers = 1 + random.nextInt(5);
        StringBuilder text = new StringBuilder("seed: " + seed + "\nduration: 6000\nrouters:\n");
        List<String> links = new ArrayList<>();
        List<String> hosts = new ArrayList<>();
        for (int i = 0; i < routers; i++) {
            text.append("  r" + i + ": " + router(random).replace("{rate", "{ports: 12, rate") + "\n");
            for (int link = 0; i > 0 && link <= random.nextInt(2); link++) {
                links.add("{between: [r%d, r%d], rate: %s B/cycle, delay: %d}"
                        .formatted(i, random.nextInt(i), pick(random, "1.5", "4", "9"), random.nextInt(40)));
            }
            hosts.add("h%d: {at: r%d, count: 2, delay: %d}".formatted(i, i, random.nextInt(5)));
        }
        text.append("links: " + links + "\nhosts: {" + String.join(", ", hosts) + "}\nflows:\n");
        for (int i = 0; i < 4; i++) {
            String from = pick(random, "h%d.each", "h%d.0", "r%d.11").formatted(random.nextInt(routers));
            String to = pick(random, "h%d.any", "h%d.1", "r%d.any").formatted(random.nextInt(routers));
            String source = "{type: %s, rate: %s B/cycle, size: {type: uniform, min: 1 B, max: 120 B}}"
                    .formatted(pick(random, "poisson", "constant", "pareto"), pick(random, "0.2", "0.9", "1.9"));
            text.append("  - {name: f%d, count: %d, from: %s, to: %s, source: %s}\n"
                    .formatted(i, 1 + random.nextInt(3), from, to, source));
        }
        return Scenarios.parse(text.toString());
    }

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void everyEngineGivesTheSameSummaryAndNoPacketIsLost(int seed) {
        Scenarios.assertEnginesAgree(network(seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noFlowIsReorderedAndEveryCycleOfADelayIsAccountedFor(int seed) {
        Plan plan = network(seed).plan();
        Map<String, Long> linkDelays =
                plan.ports().stream().collect(Collectors.toMap(PortBuilder::name, PortBuilder::delayCycles));
        Map<Long, Long> due = new HashMap<>();
        Map<List<Integer>, Long> lastDelivered = new HashMap<>();
        Simulation.run(plan, new Probe() {
            @Override
            public void sent(Stage stage, Packet packet, long start, long departure) {
                assertThat(packet.arrival).isEqualTo(due.getOrDefault(packet.id, packet.born));
                assertThat(start).isBetween(packet.arrival, departure);
                due.put(packet.id, departure + linkDelays.getOrDefault(stage.name(), 0L));
            }

            @Override
            public void delivered(Packet packet, long now) {
                assertThat(now).isEqualTo(due.get(packet.id));
                Long earlier = lastDelivered.put(List.of(packet.flow, packet.member, packet.destination), packet.id);
                assertThat(earlier == null ? -1 : earlier).isLessThan(packet.id);
            }
        });
        assertThat(lastDelivered).isNotEmpty();
    }
}
