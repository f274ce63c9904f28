package dev.tickwire.emulator.experiment.compare;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.output.CsvTable;
import dev.tickwire.emulator.output.Fields;
import dev.tickwire.emulator.output.TextTable;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The results of one scenario under several schedulers, by the schedulers' names. */
public record Comparison(Map<String, Summary> results) {
    private static final int FORMAT_VERSION = 1;
    private static final int MAX_FLOWS_SHOWN = 12;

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

    public Map<String, Object> fields() {
        List<Map<String, Object>> runs = new ArrayList<>();
        results.forEach((name, summary) -> {
            Map<String, Object> run = new LinkedHashMap<>(Map.of("scheduler", name));
            run.putAll(new Fields(summary).all());
            run.remove("version");
            runs.add(run);
        });
        Map<String, Object> fields = new LinkedHashMap<>(Map.of("version", FORMAT_VERSION));
        fields.put("runs", runs);
        return fields;
    }

    /** One row for each scheduler and flow. */
    public CsvTable csv() {
        CsvTable table = new CsvTable();
        results.forEach((name, summary) -> {
            for (FlowResult flow : summary.flows()) {
                Map<String, Object> row = new LinkedHashMap<>(Map.of("scheduler", name));
                row.putAll(new Fields(summary).flow(flow));
                row.put("wasd", summary.wasd());
                table.add(row);
            }
        });
        return table;
    }

    /** A column for each scheduler. */
    public String text() {
        TextTable table = new TextTable(
                2,
                Stream.concat(Stream.of("flow", ""), results.keySet().stream()).toList());
        Summary first = results.values().iterator().next();
        Formats formats = first.formats();
        List<FlowResult> flows = first.flows();
        IntStream.range(0, flows.size())
                .boxed()
                .sorted(Comparator.comparingLong(
                        index -> -flows.get(index).counts().offeredBytes()))
                .limit(MAX_FLOWS_SHOWN)
                .sorted()
                .forEach(index -> addFlow(
                        table,
                        flows.get(index).name(),
                        summary -> summary.flows().get(index),
                        formats));
        if (flows.size() > 1) {
            addFlow(table, "total", Summary::total, formats);
        }
        addRow(table, "WASD", "", summary -> formats.time(summary.wasd()));
        if (!first.objectives().isEmpty()) {
            addRow(
                    table,
                    "objectives",
                    "met",
                    summary ->
                            summary.objectives().stream().filter(Verdict::met).count() + " of "
                                    + summary.objectives().size());
        }
        return table
                + (flows.size() > MAX_FLOWS_SHOWN
                        ? "These are the largest of " + formats.count(flows.size())
                                + " flows; --json and --out give them all\n"
                        : "");
    }

    private void addFlow(TextTable table, String name, Function<Summary, FlowResult> flow, Formats formats) {
        addRow(
                table,
                name,
                "carried",
                flow.andThen(result -> formats.rate(result.counts().carriedRate())));
        addRow(
                table,
                "",
                "loss",
                flow.andThen(result -> formats.percent(result.counts().loss())));
        addRow(
                table,
                "",
                "mean delay",
                flow.andThen(result -> time(result, result.delay().mean(), formats)));
        addRow(
                table,
                "",
                "p99",
                flow.andThen(result -> time(result, (double) result.delay().percentile(99), formats)));
        addRow(
                table,
                "",
                "max",
                flow.andThen(result -> time(result, (double) result.delay().max(), formats)));
        addRow(table, "", "jitter", flow.andThen(result -> time(result, result.jitter(), formats)));
    }

    private void addRow(TextTable table, String subject, String measure, Function<Summary, String> cell) {
        table.add(Stream.concat(
                        Stream.of(subject, measure), results.values().stream().map(cell))
                .toList());
    }

    private static String time(FlowResult flow, double cycles, Formats formats) {
        return formats.time(flow.delay().unlessEmpty(cycles));
    }
}
