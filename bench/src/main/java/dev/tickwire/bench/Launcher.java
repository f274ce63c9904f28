package dev.tickwire.bench;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tickwire as users run it: a whole process, through the launcher. */
record Launcher(Path script, Processes processes) {
    private static final long PACKETS_PER_SECOND = 100_000;

    /** The one-port workload, with its load spread over that many flows. */
    Contender onePort(int flows, String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        arguments.addAll(List.of(
                "--set",
                "flows.f.count=" + flows,
                "--set",
                "flows.f.source.rate=" + PACKETS_PER_SECOND + "/" + flows + " pps"));
        return workload("one-port.yaml", 1_000_000_000, arguments);
    }

    /** Stepping takes as long for an idle cycle as for any other, so its shortest run is shorter. */
    Contender onePortStepped() {
        return workload("one-port.yaml", 10_000_000, List.of("--engine", "step"));
    }

    Contender router(String... options) {
        return workload("router.yaml", 100_000, List.of(options));
    }

    /** The fat tree of 128 or 1,024 hosts. Each port that a packet leaves counts. */
    Contender tree(int hosts, int threads) {
        return workload("tree-" + hosts + ".yaml", 100_000, List.of("--threads", String.valueOf(threads)));
    }

    /** Eight seeds of the one-port workload. */
    Contender sweep(int threads) {
        return length -> {
            Path out = Files.createTempDirectory(processes.folder(), "sweep");
            List<String> options = List.of(
                    "--vary", "seed=1,2,3,4,5,6,7,8", "--threads", String.valueOf(threads), "--out", out.toString());
            return new Contender.Lap(
                    8.0 * PACKETS_PER_SECOND * (double) length,
                    launch("sweep", "one-port.yaml", length + " s", options).seconds());
        };
    }

    private Contender workload(String name, long shortestCycles, List<String> options) {
        return length -> {
            List<String> arguments =
                    Stream.concat(options.stream(), Stream.of("--json")).toList();
            Processes.Timed run = launch("run", name, String.valueOf(length * shortestCycles), arguments);
            double sent = JsonParser.parseString(run.out()).getAsJsonObject().getAsJsonArray("ports").asList().stream()
                    .mapToDouble(port -> port.getAsJsonObject().get("sent").getAsDouble())
                    .sum();
            return new Contender.Lap(sent, run.seconds());
        };
    }

    private Processes.Timed launch(String verb, String name, String duration, List<String> options)
            throws IOException, InterruptedException {
        String file = Workloads.write(name, processes.folder()).toString();
        List<String> command = new ArrayList<>(List.of(script.toString(), verb, file, "--set", "duration=" + duration));
        command.addAll(options);
        return processes.run(command);
    }
}
