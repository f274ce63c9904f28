package dev.tickwire.emulator.cli;

import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.output.PlanFields;
import dev.tickwire.emulator.output.PlanText;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.run.bound.DelayBound;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "check",
        description = "Validate a scenario, and print the values in effect, the offered load and the delay bounds.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Plan plan = scenario.plan(terminal);
        List<DelayBound> bounds = DelayBound.of(plan);
        List<String> overloads = PlanText.overloads(plan);
        List<String> warnings =
                Stream.concat(plan.warnings().stream(), overloads.stream()).toList();
        terminal.out().print(json ? Json.toText(PlanFields.of(plan, bounds, warnings)) : PlanText.of(plan, bounds));
        terminal.warn(overloads);
        return ExitStatus.DONE;
    }
}
