package dev.tickwire.bench;

import dev.tickwire.core.config.BadInput;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "peers",
        mixinStandardHelpOptions = true,
        description = "Compare speed with whichever of ns-2, ns-3 and DPDK are installed.")
final class PeersCommand implements Callable<Integer> {
    private interface Measurement {
        double packetsPerSecond() throws IOException, InterruptedException, RunnerException;
    }

    private static final int FLOWS = 1024;
    private static final String NS2 = "ns-2: one port, DRR";
    private static final String RTE_SCHED = "rte_sched: enqueue+dequeue";
    private static final String ONE_PORT = "one port, wf2q+";
    private static final String ROUTER = "16-port iSLIP router";
    private static final String TREE = "fat tree, 1,024 hosts";
    private static final String SWEEP = "sweep, one thread";

    @Option(names = "--seconds", paramLabel = "S", description = "The least length of each timed run. Default: 10.")
    private double seconds = 10;

    @Option(names = "--rounds", paramLabel = "N", description = "Measure all that often, and take medians. Default: 1.")
    private int rounds = 1;

    private final Speeds speeds = new Speeds();

    @Override
    public Integer call() throws IOException, InterruptedException, RunnerException, URISyntaxException {
        if (rounds < 1) {
            throw new BadInput("--rounds must be at least 1, not " + rounds);
        }
        try (Processes processes = new Processes()) {
            for (int round = 0; round < rounds; round++) {
                measureAll(new Peers(processes), new Launcher(launcher(), processes));
            }
        }
        System.out.print(speeds.table());
        return 0;
    }

    private void measureAll(Peers peers, Launcher tickwire) throws InterruptedException, RunnerException {
        measure(NS2, "", () -> peers.ns2().speed(seconds));
        measure("ns-3: one port, FIFO", NS2, () -> peers.ns3().speed(seconds));
        measure(ONE_PORT, NS2, () -> tickwire.onePort(FLOWS).speed(seconds));
        measure(
                "one port, drr",
                NS2,
                () -> tickwire.onePort(FLOWS, "--set", "ports.out.scheduler=drr")
                        .speed(seconds));
        measure(
                "one port, 65,536 flows",
                ONE_PORT,
                () -> tickwire.onePort(65_536).speed(seconds));
        measure("one port, step", ONE_PORT, () -> tickwire.onePortStepped().speed(seconds));
        measure(ROUTER, NS2, () -> tickwire.router("--threads", "1").speed(seconds));
        measure(
                "router, step",
                ROUTER,
                () -> tickwire.router("--engine", "step").speed(seconds));
        measure("fat tree, 128 hosts", NS2, () -> tickwire.tree(128, 1).speed(seconds));
        measure(TREE, NS2, () -> tickwire.tree(1024, 1).speed(seconds));
        measure(TREE + ", two threads", TREE, () -> tickwire.tree(1024, 2).speed(seconds));
        measure(SWEEP, "", () -> tickwire.sweep(1).speed(2 * seconds));
        measure("sweep, two threads", SWEEP, () -> tickwire.sweep(2).speed(seconds));
        measure(RTE_SCHED, "", () -> peers.rteSched(seconds / 2));
        for (String scheduler : List.of("drr", "wf2q+")) {
            measure(
                    scheduler + ": enqueue+dequeue",
                    RTE_SCHED,
                    () -> 1e9 / new Jmh(seconds / 2).scheduler(scheduler, FLOWS).nanos());
        }
    }

    private void measure(String work, String against, Measurement measurement)
            throws InterruptedException, RunnerException {
        System.err.println(work);
        try {
            speeds.add(work, against, measurement.packetsPerSecond());
        } catch (IOException e) {
            System.err.println("  left out: " + e.getMessage());
        }
    }

    /** The launcher of the checkout in which this jar was built. */
    private static Path launcher() throws URISyntaxException {
        Path jar = Path.of(PeersCommand.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        return jar.resolve("../../../tickwire").normalize();
    }
}
