package dev.tickwire.emulator.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.testing.RandomScenarios;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.testing.Watch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RandomNetworkTest {
    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 24);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noFlowIsReorderedAndEveryCycleOfADelayIsAccountedFor(int seed) throws IOException {
        Plan plan =
                Scenarios.parse(folder, RandomScenarios.network(seed, folder)).plan();
        Map<String, Long> linkDelays =
                plan.ports().stream().collect(Collectors.toMap(PortBuilder::name, PortBuilder::delayCycles));
        Map<Long, Long> due = new HashMap<>();
        Map<List<Integer>, Long> lastDelivered = new HashMap<>();
        Simulation.run(
                plan,
                new Watch(Hop.Kind.SENT, hop -> {
                    Packet packet = hop.packet();
                    assertThat(packet.arrival).isEqualTo(due.getOrDefault(packet.id, packet.born));
                    assertThat(hop.start()).isBetween(packet.arrival, hop.departure());
                    due.put(
                            packet.id,
                            hop.departure()
                                    + linkDelays.getOrDefault(
                                            plan.stages().get(hop.stage()).name(), 0L));
                }),
                new Watch(Hop.Kind.DELIVERED, hop -> {
                    Packet packet = hop.packet();
                    assertThat(hop.cycle()).isEqualTo(due.get(packet.id));
                    Long earlier =
                            lastDelivered.put(List.of(packet.flow, packet.member, packet.destination), packet.id);
                    assertThat(earlier == null ? -1 : earlier).isLessThan(packet.id);
                }));
        assertThat(lastDelivered).isNotEmpty();
    }
}
