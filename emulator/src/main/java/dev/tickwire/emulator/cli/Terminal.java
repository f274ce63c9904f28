package dev.tickwire.emulator.cli;

import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.output.table.Text;
import java.io.PrintWriter;
import java.util.List;

/**
 * Where a command writes: results to {@code out}; progress, timing and warnings to {@code err}.
 *
 * @param interactive whether a person watches {@code err}, so that a progress bar is wanted
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    private static final int MAX_WARNINGS = 20;

    void printJson(Object tree) {
        OutputFile.decode(Json.of(tree), out::print);
    }

    void warn(List<String> warnings) {
        warnings.stream().limit(MAX_WARNINGS).forEach(warning -> note("warning: " + warning));
        if (warnings.size() > MAX_WARNINGS) {
            note("warning: and " + (warnings.size() - MAX_WARNINGS) + " more");
        }
    }

    void note(String message) {
        out.flush();
        message.lines().forEach(line -> err.println(Text.printable(line)));
        err.flush();
    }
}
