package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.experiment.sweep.Agenda;
import dev.tickwire.emulator.experiment.sweep.Design;
import dev.tickwire.emulator.experiment.sweep.Failure;
import dev.tickwire.emulator.experiment.sweep.SweepFolder;
import dev.tickwire.emulator.experiment.sweep.grid.Variable;
import dev.tickwire.emulator.experiment.sweep.page.SweepPage;
import dev.tickwire.emulator.experiment.sweep.table.Measure;
import dev.tickwire.emulator.experiment.sweep.table.Overview;
import dev.tickwire.emulator.experiment.sweep.table.Results;
import dev.tickwire.emulator.experiment.sweep.table.Subject;
import dev.tickwire.emulator.io.ResultsFolder;
import dev.tickwire.emulator.output.report.chart.Chart;
import dev.tickwire.emulator.output.report.chart.ChartFiles;
import dev.tickwire.emulator.run.result.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The arguments that choose what is shown of a complete sweep, and the showing of it. */
final class SweepOutput {
    private static final int MAX_FAILURES_SHOWN = 20;

    @Option(
            names = "--plot",
            paramLabel = "METRIC",
            description = "Also show this column and plot it as SVG and PNG, as in delay_p99, flows.web.loss or"
                    + " ports.fairness; or smallest, for what --smallest finds. May be repeated.")
    void plot(List<String> names) {
        plotSmallest = names.contains(SweepPage.SMALLEST);
        metrics = names.stream()
                .filter(name -> !name.equals(SweepPage.SMALLEST))
                .map(Measure::parse)
                .toList();
    }

    private List<Measure> metrics = List.of();
    private boolean plotSmallest;

    @Option(names = "--json", description = "Print the results as JSON instead of tables.")
    private boolean json;

    @Mixin
    private ReportOptions report = new ReportOptions();

    /** Refuses options that cannot be met. Ask before the work. */
    void check(Path folder) {
        report.wanted(folder);
    }

    /** Writes the tables and the report, prints the results, and returns the exit status. */
    int publish(SweepFolder folder, Agenda agenda, Collection<Path> inputs, Terminal terminal) {
        Results results = new Results(folder, agenda);
        write(results, folder, inputs, terminal);
        if (json) {
            terminal.printJson(results.fields());
        } else {
            print(results, terminal);
        }
        terminal.warn(results.warnings());
        Design design = results.design();
        showFailures(results.failures(), design, terminal);
        if (results.searches().stream().anyMatch(search -> search.found() == null)) {
            Variable searched = design.grid().lastAxis().leader();
            terminal.note("no value of " + searched.key() + " meets the objectives"
                    + (results.searches().size() > 1 ? " where the table says none" : "") + ", not even the last, "
                    + searched.label(searched.values().size() - 1));
        }
        return results.succeeded() ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    /** Prints the points that are complete, of a sweep that was interrupted. */
    void printPartial(SweepFolder folder, Terminal terminal) {
        Agenda agenda = Agenda.of(folder);
        Results results = new Results(folder, agenda.soFar());
        if (json) {
            terminal.printJson(results.fields().with("stopped", Summary.INTERRUPTED));
        } else {
            terminal.out().print("Stopped early. " + Overview.flows(results).toText());
        }
        terminal.warn(results.warnings());
        terminal.interrupted(
                "with " + Names.counted(agenda.runsEnded(), "run") + " kept; the same command does the rest", null);
    }

    /** Shows the first failure of each point. */
    static void showFailures(List<Failure> failures, Design design, Terminal terminal) {
        Map<Integer, Failure> byPoint = new LinkedHashMap<>();
        failures.forEach(failure -> byPoint.putIfAbsent(failure.run().point(), failure));
        byPoint.values().stream()
                .limit(MAX_FAILURES_SHOWN)
                .forEach(
                        failure -> terminal.note("failed: " + design.describe(failure.run()) + ": " + failure.cause()));
        if (byPoint.size() > MAX_FAILURES_SHOWN) {
            terminal.note("failed: and " + (byPoint.size() - MAX_FAILURES_SHOWN) + " more points");
        }
    }

    private void write(Results results, SweepFolder folder, Collection<Path> inputs, Terminal terminal) {
        try (ResultsFolder out = new ResultsFolder(folder.path(), inputs, terminal::warn)) {
            out.continueIfUnchanged(Subject.FLOWS.file());
            // The tables come first, so that a misspelt metric does not withhold them.
            results.writeTo(out);
            out.commit();
            metrics.forEach(metric -> metric.check(results));
            if (report.wanted(folder.path())) {
                report.write(SweepPage.of(results, metrics, folder.manifest().scenario()), out, terminal);
                out.commit();
            }
            terminal.warn(ChartFiles.write(charts(results), EnumSet.allOf(ChartFiles.Format.class), out));
            out.commit();
        }
    }

    private Map<String, Chart> charts(Results results) {
        Map<String, Chart> charts = new LinkedHashMap<>(SweepPage.charts(results, metrics));
        if (plotSmallest) {
            if (!results.design().search()) {
                throw new BadInput("--plot smallest draws what a search found, but this sweep has no --smallest");
            }
            charts.putAll(SweepPage.smallestChart(results));
        }
        return charts;
    }

    private void print(Results results, Terminal terminal) {
        List<Overview> tables = new ArrayList<>();
        // The steps of many searches would bury their answers.
        if (results.searches().size() <= 1) {
            tables.add(Overview.flows(results));
        }
        metrics.forEach(metric -> tables.add(Overview.of(metric, results)));
        if (results.design().search()) {
            tables.add(Overview.smallest(results));
        }
        terminal.out().print(tables.stream().map(Overview::toText).collect(Collectors.joining("\n")));
    }
}
