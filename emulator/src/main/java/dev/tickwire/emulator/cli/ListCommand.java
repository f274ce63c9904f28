package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.Param;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.output.reference.Listing;
import dev.tickwire.emulator.output.reference.ReferencePage;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "list", description = "List the algorithms and scenario keys, with their parameters.")
final class ListCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "0..1", paramLabel = "TOPIC", description = "A role such as schedulers, or one algorithm.")
    private @Nullable String topic;

    @Option(names = "--markdown", description = "Print everything as the reference page of the manual.")
    private boolean markdown;

    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        List<Param<?>> keys = ScenarioFile.KEYS;
        if (markdown) {
            terminal.out().print(ReferencePage.of(keys));
        } else {
            terminal.out().print(topic == null ? Listing.all(keys) : Listing.of(keys, topic));
        }
        return ExitStatus.DONE;
    }
}
