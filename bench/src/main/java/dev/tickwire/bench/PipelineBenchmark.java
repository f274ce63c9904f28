package dev.tickwire.bench;

import dev.tickwire.core.config.Node;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The time of one packet from source to sink, with the default statistics, in a run that goes on and on. */
@State(Scope.Thread)
@BenchmarkMode(org.openjdk.jmh.annotations.Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters, and then calls the set-up.
public class PipelineBenchmark {
    static final String ONE_PORT = "one port, ";
    static final List<String> OTHERS = List.of("router", "tcp", "tree-128");

    private static final int PACKETS = 1_000_000;

    /** One of {@link #OTHERS}, or {@link #ONE_PORT} and a scheduler. */
    @Param(ONE_PORT + "wf2q+")
    public String workload;

    private Simulation simulation;
    private long packetsDue;

    @Setup
    public void start() {
        ScenarioFile scenario = workload.startsWith(ONE_PORT)
                ? Workloads.scenario("one-port.yaml")
                        .set("ports.out.scheduler", Node.of(workload.substring(ONE_PORT.length())))
                : Workloads.scenario(workload + ".yaml");
        simulation = new Simulation(scenario.set("duration=1e17").plan());
        while (simulation.packetsCreated() < PACKETS) {
            simulation.runUntil(2 * simulation.cycle() + 1, Progress.NONE);
        }
        packetsDue = simulation.packetsCreated();
    }

    /** Runs for the cycles that should make the packets due; what it misses by, the next call makes up. */
    @Benchmark
    @OperationsPerInvocation(PACKETS)
    public long packet() {
        packetsDue += PACKETS;
        double cyclesPerPacket = (double) simulation.cycle() / (double) simulation.packetsCreated();
        simulation.runUntil((long) (cyclesPerPacket * (double) packetsDue), Progress.NONE);
        return simulation.cycle();
    }
}
