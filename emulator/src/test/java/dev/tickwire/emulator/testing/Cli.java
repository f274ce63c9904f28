package dev.tickwire.emulator.testing;

import dev.tickwire.emulator.cli.Main;
import dev.tickwire.emulator.cli.Terminal;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command printed, and its exit status. */
public record Cli(int status, String out, String err) {
    /** Runs {@code tickwire} with these arguments, in this process. */
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err)),
                Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Cli(status, out.toString(), err.toString());
    }
}
