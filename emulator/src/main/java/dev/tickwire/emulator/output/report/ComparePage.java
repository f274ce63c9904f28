package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.emulator.output.ResultTables;
import dev.tickwire.emulator.output.report.chart.Axis;
import dev.tickwire.emulator.output.report.chart.Bars;
import dev.tickwire.emulator.output.report.chart.Plot;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Tone;
import dev.tickwire.emulator.output.table.Unit;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The report of one scenario under several schedulers. */
public final class ComparePage {
    private static final int MOST_FLOW_CURVES = 4;
    private static final int MOST_CHARTED = 8;
    private static final int MOST_WARNINGS = 4;

    /** One scheduler's results. */
    private record Run(String scheduler, Summary summary) {
        double weightedDelay() {
            return total().delay().unlessEmpty(summary.wasd());
        }

        FlowResult total() {
            return summary.total();
        }
    }

    /** A column in which less is better. */
    private record Measure(String name, Unit unit, ToDoubleFunction<Run> of) {}

    private static final Measure WEIGHTED = new Measure("weighted delay", Unit.CYCLES, Run::weightedDelay);
    private static final List<Measure> MEASURES = List.of(
            WEIGHTED,
            new Measure("mean delay", Unit.CYCLES, run -> delay(run.total(), DelayMeter::mean)),
            new Measure("p99", Unit.CYCLES, run -> delay(run.total(), ComparePage::p99)),
            new Measure("max", Unit.CYCLES, run -> delay(run.total(), delay -> (double) delay.max())),
            new Measure("loss", Unit.RATIO, run -> run.total().counts().loss()));

    private final List<Run> runs;

    /** Those in the charts: all, or as many as there are colours, by least weighted delay. */
    private final List<Run> charted;

    private final Summary first;
    private final Formats formats;
    private final List<Integer> featured;
    private final Page page;

    private ComparePage(String title, List<Run> runs) {
        this.runs = runs;
        List<Run> best = runs.stream()
                .sorted(Comparator.comparingDouble(Run::weightedDelay))
                .limit(MOST_CHARTED)
                .toList();
        charted = runs.stream().filter(best::contains).toList();
        first = runs.get(0).summary();
        formats = first.formats();
        featured = Featured.flows(first);
        page = new Page(title, "Schedulers compared; " + new ResultTables(first, 0).heading());
    }

    /**
     * Builds the page.
     *
     * @param results by scheduler, in the order to show; at least one, and all of the same flows
     * @param settings the scenario before its schedulers were replaced
     */
    public static Page of(String title, Map<String, Summary> results, Settings settings) {
        List<Run> runs = new ArrayList<>();
        results.forEach((name, summary) -> runs.add(new Run(name, summary)));
        ComparePage comparison = new ComparePage(title, runs);
        comparison.objectives();
        comparison.leastDelay();
        comparison.warnings();
        comparison.table();
        ComparedTransfers.addTo(comparison.page, results);
        comparison.percentiles();
        comparison.bars();
        TableSections.settings("Settings, before the schedulers were replaced", settings, comparison.page);
        return comparison.page;
    }

    private void objectives() {
        if (first.objectives().isEmpty()) {
            return;
        }
        List<Run> meeting =
                runs.stream().filter(run -> run.summary().meetsObjectives()).toList();
        String misses = runs.stream()
                .filter(run -> !Featured.missed(run.summary()).isEmpty())
                .map(run -> {
                    List<Verdict> missed = Featured.missed(run.summary());
                    return run.scheduler() + " misses " + missed.get(0).objective() + " of "
                            + missed.get(0).flow()
                            + (missed.size() > 1 ? " and " + formats.count(missed.size() - 1) + " more." : ".");
                })
                .collect(Collectors.joining(" "));
        if (meeting.isEmpty()) {
            page.answer(Tone.BAD, "No scheduler meets every objective", misses);
        } else {
            page.answer(Tone.GOOD, "Every objective is met by " + names(meeting), misses);
        }
    }

    private void leastDelay() {
        List<Run> best = best(WEIGHTED);
        if (best.isEmpty()) {
            page.answer(Tone.WARNING, "No packet was delivered", "Check the sources, the duration and the warm-up.");
            return;
        }
        String others = runs.stream()
                .filter(run -> !best.contains(run))
                .sorted(Comparator.comparingDouble(Run::weightedDelay))
                .map(run -> run.scheduler() + " " + formats.time(run.weightedDelay()))
                .collect(Collectors.joining(", "));
        boolean drops = runs.stream().anyMatch(run -> run.total().counts().dropped() > 0);
        page.answer(
                Tone.PLAIN,
                names(best) + (best.size() == 1 ? " has" : " have") + " the least weighted average system delay, "
                        + formats.time(best.get(0).weightedDelay()),
                (others.isEmpty() ? "" : "The others: " + others + ".")
                        + (drops ? " Delay counts only delivered packets, so weigh it against the loss." : ""));
    }

    private void warnings() {
        Map<String, List<Run>> warned = new LinkedHashMap<>();
        for (Run run : runs) {
            String stopped = run.summary().stopped();
            if (stopped != null) {
                page.answer(Tone.BAD, "The run of " + run.scheduler() + " ended early", stopped);
            }
            run.summary()
                    .warnings()
                    .forEach(text -> warned.computeIfAbsent(text, any -> new ArrayList<>())
                            .add(run));
        }
        warned.entrySet().stream()
                .limit(MOST_WARNINGS)
                .forEach(each -> page.answer(Tone.WARNING, "Warning for " + names(each.getValue()), each.getKey()));
        if (warned.size() > MOST_WARNINGS) {
            page.answer(Tone.WARNING, formats.count(warned.size() - MOST_WARNINGS) + " more warnings", "");
        }
    }

    private void table() {
        Table<Run> table = new Table<>(runs, formats)
                .name("scheduler", Run::scheduler)
                .column(
                        "carried",
                        Unit.BYTES_PER_CYCLE,
                        run -> run.total().counts().carriedRate());
        for (Measure measure : MEASURES) {
            List<Run> best = best(measure);
            table.column(measure.name(), measure.unit(), measure.of()::applyAsDouble)
                    .toned(run -> best.contains(run) && best.size() < runs.size() ? Tone.GOOD : Tone.PLAIN);
        }
        int objectives = first.objectives().size();
        if (objectives > 0) {
            table.column(
                            "objectives met",
                            run -> (objectives - Featured.missed(run.summary()).size()) + " of " + objectives)
                    .toned(run -> Featured.missed(run.summary()).isEmpty() ? Tone.GOOD : Tone.BAD);
        }
        page.section("Side by side")
                .text("Over all flows. The least of a column is in bold.")
                .table(table);
    }

    private List<Run> best(Measure measure) {
        double least = runs.stream()
                .mapToDouble(measure.of())
                .filter(Double::isFinite)
                .min()
                .orElse(Double.NaN);
        return runs.stream()
                .filter(run -> measure.of().applyAsDouble(run) <= least)
                .toList();
    }

    private void percentiles() {
        page.section("Delay by percentile");
        if (charted.size() < runs.size()) {
            page.text("The charts show the " + charted.size() + " schedulers with the least weighted delay.");
        }
        page.chart("delay-percentiles", curves("All flows", Summary::total), "Each curve ends at the worst packet.");
        if (first.flows().size() > 1) {
            for (int index : featured.subList(0, Math.min(MOST_FLOW_CURVES, featured.size()))) {
                String name = first.flows().get(index).name();
                page.chart(
                        "delay-percentiles-" + name,
                        curves("Flow " + name, run -> run.flows().get(index)),
                        "");
            }
        }
    }

    private Plot curves(String title, Function<Summary, FlowResult> flowOf) {
        List<FlowResult> flows = charted.stream().map(Run::summary).map(flowOf).toList();
        Plot plot =
                Percentiles.plot(title, flows.stream().map(FlowResult::delay).toList(), 0, formats);
        for (int index = 0; index < charted.size(); index++) {
            String scheduler = charted.get(index).scheduler();
            plot.line(scheduler, Percentiles.curve(flows.get(index).delay()));
            ResultTables.wholeDelayBound(flows.get(index))
                    .ifPresent(bound -> plot.seriesLimit(scheduler + " bound", bound));
        }
        return plot;
    }

    private void bars() {
        page.section("By flow");
        String note = Featured.note(first, featured.size()).strip();
        page.chart("mean-delay", bars(Axis.time("Mean delay", formats), flow -> delay(flow, DelayMeter::mean)), note);
        page.chart("p99-delay", bars(Axis.time("p99 delay", formats), flow -> delay(flow, ComparePage::p99)), "");
        page.chart(
                "rate",
                bars(Axis.rate("Carried rate", formats), flow -> flow.counts().carriedRate()),
                "");
        if (runs.stream().anyMatch(run -> run.total().counts().dropped() > 0)) {
            page.chart("loss", bars(Axis.share("Loss"), flow -> flow.counts().loss()), "");
        }
    }

    private Bars bars(Axis axis, Function<FlowResult, Double> value) {
        Bars bars = new Bars(
                axis.label(),
                axis,
                featured.stream().map(flow -> first.flows().get(flow).name()).toList());
        charted.forEach(run -> bars.add(
                run.scheduler(),
                featured.stream().map(run.summary().flows()::get).map(value).toList()));
        return bars;
    }

    private static double delay(FlowResult flow, ToDoubleFunction<DelayMeter> measure) {
        return flow.delay().unlessEmpty(measure.applyAsDouble(flow.delay()));
    }

    private static double p99(DelayMeter delay) {
        return (double) delay.percentile(99);
    }

    private static String names(List<Run> some) {
        return some.stream().map(Run::scheduler).collect(Collectors.joining(", "));
    }
}
