package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.experiment.compare.Comparison;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.output.report.ComparePage;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "compare", description = "Run a scenario, with the same arrivals, under several schedulers.")
final class CompareCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Option(
            names = "--schedulers",
            paramLabel = "A,B,C",
            description = "Names, Java files, or mappings such as {type: drr, quantum: 500 B}. Default: all built in.")
    private @Nullable String schedulers;

    @Mixin
    private EngineOptions engine = new EngineOptions();

    @Option(names = "--json", description = "Print every scheduler's summary as JSON instead of the table.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write compare.json, compare.csv and report.html to this folder.")
    private @Nullable Path out;

    @Mixin
    private ReportOptions report = new ReportOptions();

    CompareCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        boolean reported = report.wanted(out);
        ScenarioFile original = scenario.load(terminal);
        terminal.warn(original.plan().warnings());
        Map<String, ScenarioFile> variants = Comparison.variants(original, listed());
        try (OutputFolder folder = terminal.results(out, scenario.inputs(), List.of("compare.json", "compare.csv"))) {
            Comparison comparison = terminal.interrupt().delayedDuring(() -> print(run(variants), variants.size()));
            if (comparison.wasInterrupted()) {
                return ExitStatus.INTERRUPTED;
            }
            if (folder != null) {
                folder.write("compare.json", Json.of(comparison.fields()));
                folder.write("compare.csv", comparison.csv());
                if (reported) {
                    String title = String.valueOf(scenario.file().getFileName());
                    report.write(ComparePage.of(title, comparison.results(), original.settings()), folder, terminal);
                }
                folder.commit();
            }
            return conclude(comparison);
        }
    }

    private List<Node> listed() {
        String text = schedulers == null ? String.join(",", Schedulers.REGISTRY.names()) : schedulers;
        if (Yaml.parseValue("[" + text + "]", "--schedulers") instanceof Node.Sequence list
                && !list.items().isEmpty()) {
            return list.items();
        }
        throw new BadInput("--schedulers needs at least one name, as in fifo,drr,wf2q+");
    }

    private Comparison run(Map<String, ScenarioFile> variants) {
        Map<String, Summary> results = new LinkedHashMap<>();
        try (ProgressBar progress = new ProgressBar(terminal, "schedulers done")) {
            for (Map.Entry<String, ScenarioFile> variant : variants.entrySet()) {
                try (Simulation simulation =
                        engine.simulation(variant.getValue().plan(), List.of())) {
                    Summary summary = simulation.finish(progress.ofPart(results.size(), variants.size()));
                    results.put(variant.getKey(), summary);
                    if (summary.wasInterrupted()) {
                        break;
                    }
                }
            }
        }
        return new Comparison(results);
    }

    private Comparison print(Comparison comparison, int asked) {
        if (json) {
            terminal.printJson(comparison.fields());
        } else {
            terminal.out().print(comparison.text());
        }
        if (comparison.wasInterrupted()) {
            terminal.interrupted("run " + comparison.results().size() + " of " + asked + " was stopped", out);
        }
        return comparison;
    }

    /** A warning that every run gives is shown once. Missed objectives are what is compared here, and no failure. */
    private int conclude(Comparison comparison) {
        Map<String, List<String>> warned = new LinkedHashMap<>();
        int status = ExitStatus.DONE;
        for (Map.Entry<String, Summary> run : comparison.results().entrySet()) {
            run.getValue()
                    .warnings()
                    .forEach(warning -> warned.computeIfAbsent(warning, text -> new ArrayList<>())
                            .add(run.getKey()));
            if (run.getValue().stopped() != null) {
                terminal.note("error: the run under " + run.getKey() + " ended early: "
                        + run.getValue().stopped());
                status = ExitStatus.BAD_INPUT;
            }
        }
        terminal.warn(warned.entrySet().stream()
                .map(entry -> entry.getValue().size() == comparison.results().size()
                        ? entry.getKey()
                        : "under " + String.join(", ", entry.getValue()) + ", " + entry.getKey())
                .toList());
        return status;
    }
}
