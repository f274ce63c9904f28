package dev.tickwire.emulator.experiment.sweep.page;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.experiment.sweep.Design;
import dev.tickwire.emulator.experiment.sweep.Search;
import dev.tickwire.emulator.experiment.sweep.table.Backlog;
import dev.tickwire.emulator.experiment.sweep.table.Measure;
import dev.tickwire.emulator.experiment.sweep.table.Overview;
import dev.tickwire.emulator.experiment.sweep.table.Results;
import dev.tickwire.emulator.experiment.sweep.table.Subject;
import dev.tickwire.emulator.output.report.chart.Chart;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.table.Tone;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A sweep's {@code report.html}. */
public final class SweepPage {
    /** The name of the plot of what the searches found. */
    public static final String SMALLEST = "smallest";

    private static final List<String> FLOW_COLUMNS = List.of("delay_mean", "delay_p99", "loss", "carried_bps");
    private static final int MAX_LISTED = 50;

    private final Results results;
    private final Design design;
    private final Dimension abscissa;
    private final Page page;

    private SweepPage(Results results) {
        this.results = results;
        design = results.design();
        int axes = design.grid().axes().size();
        abscissa = design.search() ? Dimension.along(design.grid(), axes - 1) : Dimension.longest(design.grid(), axes);
        List<String> keys = design.grid().keys();
        page = new Page(
                design.search() ? "Search" : "Sweep",
                keys.isEmpty() ? "Replications of one scenario" : "Over " + String.join(", ", keys));
    }

    /** The report, which plots the chosen metrics first. */
    public static Page of(Results results, List<Measure> chosen, Node scenario) {
        SweepPage report = new SweepPage(results);
        report.answers();
        report.plots(chosen);
        report.page.section("Results");
        report.table(Overview.flows(results));
        report.problems();
        return report.page.section("Scenario").code(Yaml.write(scenario));
    }

    /** The plots of the chosen metrics alone, by file name. */
    public static Map<String, Chart> charts(Results results, List<Measure> chosen) {
        SweepPage plots = new SweepPage(results);
        chosen.forEach(metric -> plots.plotsOf(metric).addTo(plots.page));
        return plots.page.charts();
    }

    /** The plot of what the searches found, by file name. */
    public static Map<String, Chart> smallestChart(Results results) {
        Page page = new SweepPage(results).page;
        SmallestPlot.addTo(page, results);
        return page.charts();
    }

    private void answers() {
        results.otherModels().ifPresent(warning -> page.answer(Tone.WARNING, "Warning", warning));
        if (design.search()) {
            searchAnswer();
            if (results.searches().size() > 1) {
                SmallestPlot.addTo(page, results);
            }
            table(Overview.smallest(results));
        }
        long failed = results.failures().stream()
                .map(failure -> failure.run().point())
                .distinct()
                .count();
        if (failed > 0) {
            page.answer(Tone.BAD, Names.counted(failed, "point") + " failed", "The causes are under Failures.");
        }
        page.fact("Points", String.valueOf(results.table(Subject.TOTAL).rows().size() + failed))
                .fact("Replications", String.valueOf(design.replications()));
    }

    private void searchAnswer() {
        List<Search> searches = results.searches();
        String key = design.grid().lastAxis().leader().key();
        long found = searches.stream().filter(search -> search.found() != null).count();
        if (found == 0) {
            page.answer(Tone.BAD, "No value of " + key + " meets the objectives", "");
        } else if (searches.size() == 1) {
            page.answer(
                    Tone.GOOD,
                    "The smallest " + key + " that meets the objectives is "
                            + results.labels(searches.get(0)).get(key),
                    whereItWaited(results.backlog(searches.get(0))));
        } else {
            page.answer(
                    found == searches.size() ? Tone.GOOD : Tone.WARNING,
                    "Some value of " + key + " meets the objectives in " + found + " of " + searches.size() + " cases",
                    "");
        }
    }

    private static String whereItWaited(Backlog backlog) {
        Formats formats = new Formats(Fraction.ONE);
        return "The busiest output was offered " + formats.percent(backlog.load())
                + " of its rate. The largest backlog, " + formats.bytes(backlog.bytes()) + ", was at " + backlog.place()
                + ".";
    }

    private void plots(List<Measure> chosen) {
        page.section("Plots");
        page.text(
                design.replications() == 1
                        ? "Each point is one run. --replications gives error bars."
                        : "Each point is the mean of " + design.replications()
                                + " runs, and its bar is the 95% confidence interval.");
        chosen.forEach(metric -> plotsOf(metric).addTo(page));
        usualMetrics()
                .filter(metric -> !chosen.contains(metric))
                .map(this::plotsOf)
                .filter(MetricPlots::varies)
                .forEach(plots -> plots.addTo(page));
    }

    /** The flows' main figures, and a port's own, such as its hardware's, which follow its occupancy in a summary. */
    private Stream<Measure> usualMetrics() {
        Stream<String> portFigures = results.table(Subject.PORTS).metrics().stream()
                .dropWhile(column -> !column.startsWith("occupancy_"))
                .filter(column -> !column.startsWith("occupancy_") && !column.startsWith("drops_"));
        return Stream.concat(
                FLOW_COLUMNS.stream().map(column -> new Measure(Subject.FLOWS, null, column)),
                Stream.concat(Stream.of("fairness"), portFigures)
                        .map(column -> new Measure(Subject.PORTS, null, column)));
    }

    private MetricPlots plotsOf(Measure metric) {
        return new MetricPlots(results, metric, abscissa);
    }

    private void table(Overview overview) {
        page.subsection(overview.title()).table(overview.table());
        if (overview.table().leftOut() > 0) {
            page.text(overview.table().leftOut() + " more rows are in the CSV files.");
        }
    }

    private void problems() {
        list(
                "Failures",
                results.failures().stream()
                        .map(failure -> design.describe(failure.run()) + ": " + failure.cause())
                        .toList());
        list("Warnings", results.warnings());
    }

    private void list(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            page.section(heading);
            lines.stream().limit(MAX_LISTED).forEach(page::text);
        }
        if (lines.size() > MAX_LISTED) {
            page.text("And " + (lines.size() - MAX_LISTED) + " more.");
        }
    }
}
