package dev.tickwire.emulator.cli;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.emulator.analysis.golden.Comparison;
import dev.tickwire.emulator.analysis.golden.Export;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "golden", description = "Check an RTL design against a port, cycle for cycle.")
final class GoldenCommand implements Callable<Integer> {
    /** Picocli acts on this option itself. */
    static final class Help {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                description = "Show this help message and exit.")
        boolean wanted;
    }

    private final Terminal terminal;

    GoldenCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        throw new BadInput("golden needs a command: export or compare\nSee tickwire golden --help");
    }

    @Command(
            name = "export",
            description = "Write a port's stimulus and expected departures for $$readmemh.",
            sortOptions = false)
    int export(
            @Mixin ScenarioOptions scenario,
            @Option(names = "--port", paramLabel = "NAME", description = "The port, if the scenario has several.")
                    @Nullable
                    String port,
            @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder to write.")
                    Path out,
            @Mixin Help help) {
        Plan plan = scenario.plan(terminal);
        PortBuilder station = station(plan, port);
        try (OutputFolder folder = Objects.requireNonNull(terminal.results(out, scenario.inputs(), List.of()))) {
            Export.Totals totals;
            try (Export export = new Export(station, folder)) {
                totals = export.finish(run(plan, export));
            }
            if (totals.packets() == 0) {
                throw new BadInput("no packet reached the port " + Names.quote(station.name())
                        + "; put it on a flow's path, or lengthen the run");
            }
            folder.commit();
            terminal.out()
                    .printf(
                            Locale.ROOT,
                            "%s: %,d arrivals, %,d departures and %,d drops, up to cycle %d%n",
                            out,
                            totals.packets(),
                            totals.sent(),
                            totals.dropped(),
                            totals.lastCycle());
        }
        return ExitStatus.DONE;
    }

    @Command(
            name = "compare",
            description = "Hold a simulator's log against an export, and name the first cycle that differs.")
    int compare(
            @Parameters(paramLabel = "DIR", description = "The folder that export wrote.") Path folder,
            @Parameters(paramLabel = "LOG", description = "What the test bench printed.") Path log,
            @Mixin Help help) {
        Comparison.Result result = Comparison.of(folder, log, terminal::warn);
        Comparison.Difference first = result.first();
        if (first != null) {
            terminal.out().println(first.text());
            return ExitStatus.FAILED;
        }
        terminal.out()
                .printf(
                        Locale.ROOT,
                        "%,d departures and %,d drops match, cycle for cycle%n",
                        result.sent(),
                        result.dropped());
        return ExitStatus.DONE;
    }

    /** Returns the first cycle that the run did not reach, or NEVER if it drained. */
    private long run(Plan plan, Export export) {
        Summary summary;
        try (Simulation simulation = new Simulation(plan, export);
                ProgressBar progress = new ProgressBar(terminal, "packets")) {
            summary = simulation.finish(progress);
        }
        terminal.warn(summary.warnings());
        if (summary.stopped() != null) {
            throw new BadInput("the run ended early, in cycle " + summary.cycles() + ": " + summary.stopped());
        }
        return plan.span().hasDuration() || plan.span().countsPackets() ? summary.cycles() : NEVER;
    }

    private static PortBuilder station(Plan plan, @Nullable String name) {
        List<PortBuilder> ports = plan.ports();
        List<String> names = ports.stream().map(PortBuilder::name).toList();
        if (name == null && ports.size() != 1) {
            throw new BadInput("the scenario has " + ports.size() + " ports; choose one with --port"
                    + (names.isEmpty() ? "" : ", such as " + Names.quote(names.get(names.size() - 1))));
        }
        if (name != null && !names.contains(name)) {
            throw new BadInput(
                    "--port: unknown port " + Names.quote(name) + "; " + Suggestions.didYouMean(name, names));
        }
        return ports.get(name == null ? 0 : names.indexOf(name));
    }
}
