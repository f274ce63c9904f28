package dev.tickwire.emulator.cli;

import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a scenario and change it. */
final class ScenarioOptions {
    @Parameters(index = "0", paramLabel = "FILE", description = "The scenario, in YAML or JSON.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Replace a value, as in ports.out.scheduler=drr. May be repeated.")
    private List<String> assignments = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "Use this seed instead of the scenario's.")
    private @Nullable Long seed;

    private final Set<Path> inputs = ConcurrentHashMap.newKeySet();

    ScenarioFile load(Terminal terminal) {
        inputs.add(file);
        ScenarioFile scenario = ScenarioFile.read(file).notingFiles(inputs::add);
        terminal.warn(scenario.warnings());
        for (String assignment : assignments) {
            scenario = scenario.set(assignment);
        }
        return seed == null ? scenario : scenario.set("seed=" + seed);
    }

    /** Loads the scenario and builds it, and shows any warning. */
    Plan plan(Terminal terminal) {
        Plan plan = load(terminal).plan();
        terminal.warn(plan.warnings());
        return plan;
    }

    /** The scenario's file, and every trace and plug-in that it has named so far. */
    Set<Path> inputs() {
        return inputs;
    }

    Path file() {
        return file;
    }
}
