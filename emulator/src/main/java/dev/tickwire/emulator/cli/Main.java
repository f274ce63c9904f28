package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.emulator.topology.MemoryGuard;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code tickwire} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        Terminal terminal = new Terminal(
                writer(FileDescriptor.out), writer(FileDescriptor.err), isWatched(), Interrupt.ofSignals());
        System.exit(run(terminal, args));
    }

    /** Runs a command, and returns its exit status. */
    public static int run(Terminal terminal, String... args) {
        try {
            int status = commandLine(terminal, args).execute(args);
            if (terminal.out().checkError() && status == ExitStatus.DONE) {
                terminal.note("error: the results could not be written to standard output");
                return ExitStatus.BAD_INPUT;
            }
            return status;
        } catch (OutOfMemoryError e) {
            terminal.note("error: " + MemoryGuard.advice());
            return ExitStatus.BAD_INPUT;
        } finally {
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** The command line with the command that the arguments name, or with all if they name none. */
    static CommandLine commandLine(Terminal terminal, String... args) {
        CommandSpec root = CommandSpec.create().name("tickwire");
        root.usageMessage().description("A cycle-accurate emulator of a router's data plane.");
        CommandLine line = new CommandLine(withHelp(root));
        Map<String, Supplier<Callable<Integer>>> commands = Commands.all(terminal);
        if (args.length > 0 && commands.containsKey(args[0])) {
            commands.keySet().retainAll(Set.of(args[0]));
        }
        commands.forEach(
                (name, command) -> line.addSubcommand(name, withHelp(CommandSpec.forAnnotatedObject(command.get()))));
        return line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((error, given) -> misuse(error, terminal))
                .setExecutionExceptionHandler((error, command, parsed) -> failure(error, terminal));
    }

    private static CommandSpec withHelp(CommandSpec command) {
        String version = Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)");
        command.usageMessage().sortOptions(false).width(100);
        return command.mixinStandardHelpOptions(true).version("Tickwire " + version);
    }

    private static int misuse(ParameterException error, Terminal terminal) {
        CommandLine command = error.getCommandLine();
        String help = " (" + command.getCommandSpec().qualifiedName() + " --help)";
        if (error instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            terminal.note(unexpected(unmatched.getUnmatched().get(0), command) + help);
        } else if (command.getParent() == null) {
            command.usage(terminal.err());
        } else {
            terminal.note(error.getMessage() + help);
        }
        return ExitStatus.BAD_INPUT;
    }

    private static String unexpected(String word, CommandLine command) {
        if (word.startsWith("-")) {
            return "unknown option " + Names.quote(word) + "; "
                    + Suggestions.didYouMean(
                            word, command.getCommandSpec().optionsMap().keySet());
        }
        Set<String> commands = command.getSubcommands().keySet();
        return commands.isEmpty()
                ? "unexpected argument " + Names.quote(word) + "; put a value that has spaces in quotes"
                : "unknown command " + Names.quote(word) + "; " + Suggestions.didYouMean(word, commands);
    }

    private static int failure(Exception error, Terminal terminal) {
        if (error instanceof BadInput) {
            terminal.note(String.valueOf(error.getMessage()));
            return ExitStatus.BAD_INPUT;
        }
        terminal.note("This is a fault in Tickwire. Please report it, with the scenario and what follows.");
        error.printStackTrace(terminal.err());
        return ExitStatus.INTERNAL_ERROR;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new PipeOutput(new FileOutputStream(stream)), false, StandardCharsets.UTF_8);
    }

    /** Java cannot ask whether standard error is a terminal, so the launcher says. */
    private static boolean isWatched() {
        return Boolean.getBoolean("tickwire.terminal");
    }
}
