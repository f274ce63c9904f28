package dev.tickwire.emulator.trace;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A scenario that has been run with traces, through the command line. */
record Traced(Path out, Cli cli) {
    /** Three packets at 2.5 B/cycle and a fourth that finds no room. They take 2.4, 1.6 and 4 cycles. */
    static final String SMALL = """
            ports:
              out: {rate: 2.5 B/cycle, buffer: 2 packets}
            flows:
              - {name: a, path: [out], source: {type: trace, file: small.csv, only: a}}
              - {name: b, path: [out], source: {type: trace, file: small.csv, only: b}}
            """;

    static final List<String> AWKWARD_NAMES = List.of("</script><b>", "=1+1", "a,\"b\"", "视频 1", "$end");

    static Traced small(Path folder, Object... options) throws IOException {
        Files.writeString(folder.resolve("small.csv"), "cycle,size,flow\n5,6,a\n6,4,b\n6,10,b\n6,1,b\n");
        return run(folder, SMALL, options);
    }

    /** Each of the awkward names is that of a flow and of its port. */
    static String awkward() {
        return "duration: 1000\nports:\n"
                + forEachName("  '%s': {rate: 1 B/cycle}\n")
                + "flows:\n"
                + forEachName(
                        "  - {name: '%1$s', path: ['%1$s'], source: {type: poisson, rate: 0.9 B/cycle, size: 64}}\n");
    }

    private static String forEachName(String format) {
        return AWKWARD_NAMES.stream().map(format::formatted).collect(Collectors.joining());
    }

    static Traced run(Path folder, String yaml, Object... options) throws IOException {
        Traced traced = attempt(folder, yaml, options);
        assertThat(traced.cli.status()).as(traced.cli.err()).isZero();
        return traced;
    }

    static Traced attempt(Path folder, String yaml, Object... options) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), yaml);
        Path out = folder.resolve("out");
        return new Traced(
                out,
                Cli.run(Stream.concat(Stream.of("run", file, "--out", out), Stream.of(options))
                        .toArray()));
    }

    /** Runs a scenario under a tracer, without the command line's other files. */
    static Summary quickly(ScenarioFile scenario, Path out, TraceKind... kinds) {
        Plan plan = scenario.plan();
        try (OutputFolder folder = new OutputFolder(out);
                Tracer tracer = new Tracer(plan, Set.of(kinds), everything(plan), folder)) {
            Summary summary = Simulation.run(plan, tracer.probes().toArray(new Probe[0]));
            tracer.finish(summary.cycles());
            folder.commit();
            return summary;
        }
    }

    String text(String file) throws IOException {
        return Files.readString(out.resolve(file));
    }

    static List<NamedCsvRecord> rows(Path file) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(file)) {
            return csv.stream().toList();
        }
    }

    static TraceFilter everything(Plan plan) {
        return new TraceFilter(plan, 0, Cycles.NEVER, List.of(), List.of());
    }
}
