package dev.tickwire.emulator.source;

import dev.tickwire.core.engine.Probe;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.testing.Scenarios;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The packets that one source makes, in order. A cycle is a microsecond. */
final class Arrivals {
    /** What a packet was when it was made. */
    record Made(long cycle, int member, int size, int trafficClass, Colour colour) {}

    private final List<Made> made = new ArrayList<>();

    private Arrivals() {}

    static ScenarioFile scenario(String source, String... assignments) {
        return Scenarios.parse("""
                clock: 1 MHz
                ports: {out: {rate: 10000 B/cycle}}
                flows: [{name: f, path: [out], source: {%s}}]
                """.formatted(source), assignments);
    }

    static Arrivals of(String source, String... assignments) {
        return of(scenario(source, assignments));
    }

    /** Those of the flow named {@code f}. */
    static Arrivals of(ScenarioFile scenario) {
        Arrivals arrivals = new Arrivals();
        Plan plan = scenario.plan();
        int flow = plan.flows().stream()
                .filter(each -> each.name().equals("f"))
                .findAny()
                .orElseThrow()
                .index();
        Simulation.run(plan, new Probe() {
            @Override
            public void created(Packet packet) {
                if (packet.flow == flow) {
                    arrivals.made.add(
                            new Made(packet.born, packet.member, packet.size, packet.trafficClass, packet.colour));
                }
            }
        });
        return arrivals;
    }

    List<Made> all() {
        return made;
    }

    long[] cycles() {
        return made.stream().mapToLong(Made::cycle).toArray();
    }

    double[] sizes() {
        return made.stream().mapToDouble(Made::size).toArray();
    }

    double[] gaps() {
        long[] cycles = cycles();
        return IntStream.range(1, cycles.length)
                .mapToDouble(i -> (double) (cycles[i] - cycles[i - 1]))
                .toArray();
    }

    /** The packets made from one cycle up to another. */
    double between(long from, long to) {
        return (double) made.stream()
                .filter(packet -> packet.cycle >= from && packet.cycle < to)
                .count();
    }
}
