package dev.tickwire.emulator.cli;

import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.output.reference.JsonSchema;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "schema", description = "Print the JSON Schema of scenarios, for editors.")
final class SchemaCommand implements Callable<Integer> {
    private final Terminal terminal;

    SchemaCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        terminal.out().print(JsonSchema.of(ScenarioFile.KEYS));
        return ExitStatus.DONE;
    }
}
