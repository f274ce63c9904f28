package dev.tickwire.bench;

import dev.tickwire.core.config.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code tickwire bench} command. */
@Command(
        name = "tickwire bench",
        mixinStandardHelpOptions = true,
        subcommands = {SchedulersCommand.class, PipelineCommand.class, PeersCommand.class},
        description = "Measure Tickwire's speed. Run it on an otherwise idle machine.")
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Main())
                .setExecutionExceptionHandler((error, command, parsed) -> {
                    if (!(error instanceof BadInput)) {
                        throw error;
                    }
                    System.err.println(error.getMessage());
                    return 2;
                })
                .execute(args));
    }
}
