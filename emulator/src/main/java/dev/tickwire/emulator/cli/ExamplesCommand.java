package dev.tickwire.emulator.cli;

import dev.tickwire.emulator.io.Bundle;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "examples", description = "List the example scenarios, or write them out.")
final class ExamplesCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "DIR", description = "The folder to write them to.")
    private @Nullable Path folder;

    ExamplesCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Bundle examples = new Bundle("dev/tickwire/examples");
        if (folder != null) {
            examples.writeTo(folder, examples.names());
        }
        for (String name : examples.names()) {
            terminal.out().println(folder == null ? name : folder.resolve(name).toString());
        }
        return ExitStatus.DONE;
    }
}
