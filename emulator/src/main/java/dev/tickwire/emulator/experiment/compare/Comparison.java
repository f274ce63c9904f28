package dev.tickwire.emulator.experiment.compare;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.output.Fields;
import dev.tickwire.emulator.output.table.CsvFile;
import dev.tickwire.emulator.output.table.FieldMap;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Transfers;
import dev.tickwire.emulator.run.result.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The results of one scenario under several schedulers, by the schedulers' names. */
public record Comparison(Map<String, Summary> results) {
    private static final int FORMAT_VERSION = 1;
    private static final int MAX_FLOWS_SHOWN = 12;

    /** A line of the text, which has a cell for each summary. */
    private record Line(String subject, String measure, Function<Summary, String> value) {}

    /** The scenario under each scheduler, given as in a scenario file. Each is checked here, before any runs. */
    public static Map<String, ScenarioFile> variants(ScenarioFile scenario, List<Node> schedulers) {
        Map<String, ScenarioFile> variants = new LinkedHashMap<>();
        for (Node scheduler : schedulers) {
            String name = String.valueOf(scheduler.plain()).replace("=", ": ");
            ScenarioFile variant = scenario.withRoot(SchedulerSwap.apply(scenario.root(), scheduler));
            variant.settings();
            if (variants.put(name, variant) != null) {
                throw new BadInput(scheduler.place(), Names.quote(name) + " is listed twice; leave one out");
            }
        }
        return variants;
    }

    public boolean wasInterrupted() {
        return results.values().stream().anyMatch(Summary::wasInterrupted);
    }

    public FieldMap fields() {
        List<FieldMap> runs = new ArrayList<>();
        results.forEach((name, summary) -> runs.add(
                FieldMap.of("scheduler", name).with(new Fields(summary).all().without("version"))));
        return FieldMap.of("version", FORMAT_VERSION).with("runs", runs);
    }

    /** One row for each scheduler and flow. */
    public CsvFile<FieldMap> csv() {
        List<FieldMap> rows = new ArrayList<>();
        results.forEach((name, summary) -> {
            for (FieldMap flow : new Fields(summary).flows()) {
                rows.add(FieldMap.of("scheduler", name).with(flow).with("wasd", summary.wasd()));
            }
        });
        return CsvFile.of(rows);
    }

    /** A column for each scheduler. */
    public String text() {
        Summary first = results.values().iterator().next();
        Formats formats = first.formats();
        List<FlowResult> flows = first.flows();
        List<Line> lines = new ArrayList<>();
        IntStream.range(0, flows.size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        index -> flows.get(index).transfers().isPresent()
                                ? Long.MIN_VALUE
                                : -flows.get(index).counts().offeredBytes()))
                .limit(MAX_FLOWS_SHOWN)
                .sorted()
                .forEach(index -> {
                    lines.addAll(
                            lines(flows.get(index).name(), run -> run.flows().get(index), formats));
                    if (flows.get(index).transfers().isPresent()) {
                        lines.addAll(transferLines(
                                run -> run.flows().get(index).transfers().orElseThrow(), formats));
                    }
                });
        if (flows.size() > 1) {
            lines.addAll(lines("total", Summary::total, formats));
        }
        lines.add(new Line("WASD", "", run -> formats.time(run.wasd())));
        if (!first.objectives().isEmpty()) {
            lines.add(new Line("objectives", "met", Comparison::objectivesMet));
        }
        if (results.values().stream().anyMatch(run -> run.stopped() != null)) {
            lines.add(new Line(
                    "stopped early", "after", run -> run.stopped() == null ? "" : formats.time((double) run.cycles())));
        }
        Table<Line> table = new Table<>(lines).name("flow", Line::subject).name("", Line::measure);
        results.forEach((name, run) -> table.column(name, line -> line.value.apply(run)));
        String more =
                "These are the largest of " + formats.count(flows.size()) + " flows; --json and --out give them all\n";
        return Text.of(table) + (flows.size() > MAX_FLOWS_SHOWN ? more : "");
    }

    private static List<Line> lines(String name, Function<Summary, FlowResult> flow, Formats formats) {
        Function<Summary, Counts> counts = flow.andThen(FlowResult::counts);
        return List.of(
                new Line(name, "carried", counts.andThen(Counts::carriedRate).andThen(formats::rate)),
                new Line("", "loss", counts.andThen(Counts::loss).andThen(formats::percent)),
                new Line(
                        "", "mean delay", flow.andThen(time(each -> each.delay().mean(), formats))),
                new Line(
                        "",
                        "p99",
                        flow.andThen(time(each -> (double) each.delay().percentile(99), formats))),
                new Line(
                        "",
                        "max",
                        flow.andThen(time(each -> (double) each.delay().max(), formats))),
                new Line("", "jitter", flow.andThen(time(FlowResult::jitter, formats))));
    }

    private static List<Line> transferLines(Function<Summary, Transfers> transfers, Formats formats) {
        return List.of(
                new Line(
                        "", "transfers", transfers.andThen(Transfers::completed).andThen(formats::count)),
                new Line(
                        "",
                        "unfinished",
                        transfers.andThen(Transfers::unfinished).andThen(formats::count)),
                new Line(
                        "",
                        "mean completion time",
                        transfers.andThen(Transfers::meanTime).andThen(formats::time)),
                new Line(
                        "",
                        "p99 completion time",
                        transfers.andThen(Transfers::p99Time).andThen(formats::time)));
    }

    private static String objectivesMet(Summary run) {
        return run.objectives().stream().filter(Verdict::met).count() + " of "
                + run.objectives().size();
    }

    private static Function<FlowResult, String> time(ToDoubleFunction<FlowResult> cycles, Formats formats) {
        return flow -> formats.time(flow.delay().unlessEmpty(cycles.applyAsDouble(flow)));
    }
}
