package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.Node;
import dev.tickwire.emulator.analysis.markov.MarkovModel;
import dev.tickwire.emulator.output.MarkovReport;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.scenario.yaml.Overrides;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "markov", description = "Solve the Markov model of WFQ and V-WFQ for queue lengths, delay and loss.")
final class MarkovCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "FILE", description = "The model, in YAML or JSON.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace a value, as in queues.high.limit=10packets. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--states", description = "Also print the probability of every state.")
    private boolean states;

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    MarkovCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Node root = Yaml.read(file, terminal::warn);
        for (String assignment : assignments) {
            root = Overrides.apply(root, assignment);
        }
        MarkovReport report = new MarkovReport(MarkovModel.of(root), states);
        terminal.out().print(json ? Json.toText(report.tree()) : report.text());
        return ExitStatus.DONE;
    }
}
