package dev.tickwire.emulator.cli;

import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.output.Fields;
import dev.tickwire.emulator.output.SummaryText;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.trace.Tracer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run a scenario and print its results.")
final class RunCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Option(names = "--json", description = "Print the summary as JSON instead of tables.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write summary.json, report.html and CSV tables to this folder.")
    private @Nullable Path out;

    @Mixin
    private TraceOptions traces = new TraceOptions();

    @Mixin
    private RunReportOptions report = new RunReportOptions();

    private @Nullable Fields fields;

    RunCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Plan plan = scenario.plan(terminal);
        List<Probe> probes = new ArrayList<>(report.open(plan, out));
        try (RunReportOptions reporting = report;
                OutputFolder folder = terminal.results(out, scenario.inputs(), Fields.FILES);
                Tracer tracer = traces.open(plan, folder)) {
            if (tracer != null) {
                probes.addAll(tracer.probes());
            }
            Summary summary = terminal.interrupt().delayedDuring(() -> run(plan, probes));
            if (summary.wasInterrupted()) {
                return ExitStatus.INTERRUPTED;
            }
            if (tracer != null) {
                terminal.warn(tracer.finish(summary.cycles()));
            }
            if (folder != null) {
                Fields tables = fields(summary);
                folder.inBackground(() -> tables.writeTo(folder));
                reporting.write(scenario.file(), summary, folder, terminal);
                folder.commit();
            }
            return status(summary);
        }
    }

    /** Made once, since they take the percentiles of every flow and queue. */
    private Fields fields(Summary summary) {
        if (fields == null) {
            fields = new Fields(summary);
        }
        return fields;
    }

    private int status(Summary summary) {
        if (summary.stopped() != null) {
            terminal.note("error: the run ended early, in cycle " + summary.cycles() + ": " + summary.stopped());
            return ExitStatus.BAD_INPUT;
        }
        if (!summary.meetsObjectives()) {
            long missed = summary.objectives().stream()
                    .filter(verdict -> !verdict.met())
                    .count();
            terminal.note("missed " + missed + " of " + summary.objectives().size() + " objectives");
            return ExitStatus.FAILED;
        }
        return ExitStatus.DONE;
    }

    private Summary run(Plan plan, List<Probe> probes) {
        long began = System.nanoTime();
        Summary summary;
        long packets;
        try (Simulation simulation = engine.simulation(plan, probes);
                ProgressBar progress = new ProgressBar(terminal, "packets")) {
            summary = simulation.finish(progress);
            packets = simulation.packetsCreated();
        }
        double seconds = (double) (System.nanoTime() - began) / 1e9;
        if (json) {
            terminal.printJson(fields(summary).all());
        } else {
            terminal.out().print(SummaryText.of(summary));
        }
        terminal.warn(summary.warnings());
        terminal.note(timing(packets, seconds));
        if (summary.wasInterrupted()) {
            terminal.interrupted("the run stopped in cycle " + summary.cycles(), out);
        }
        return summary;
    }

    /** A run of under a second mostly times the JVM's warming up, so it is given no rate. */
    static String timing(long packets, double seconds) {
        String taken = String.format(Locale.ROOT, "%,d packet%s in %.2f s", packets, packets == 1 ? "" : "s", seconds);
        if (seconds < 1) {
            return taken;
        }
        double rate = (double) packets / seconds;
        return taken
                + (rate < 1e6
                        ? String.format(Locale.ROOT, " (%,.0f a second)", rate)
                        : String.format(Locale.ROOT, " (%.1f million a second)", rate / 1e6));
    }
}
