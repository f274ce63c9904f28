package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.experiment.sweep.SweepFolder;
import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.io.ResultsFolder;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.output.table.Text;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a command writes: results to {@code out}; progress, timing and warnings to {@code err}.
 *
 * @param interactive whether a person watches {@code err}, so that a progress bar is wanted
 */
public record Terminal(PrintWriter out, PrintWriter err, boolean interactive, Interrupt interrupt) {
    private static final int MAX_WARNINGS = 20;

    /** A terminal that nobody watches or interrupts. */
    public Terminal(PrintWriter out, PrintWriter err) {
        this(out, err, false, new Interrupt());
    }

    /** Opens the folder of {@code --out}, unless it holds a sweep or one of the named results would replace an input. */
    @Nullable
    ResultsFolder results(@Nullable Path folder, Collection<Path> inputs, List<String> names) {
        if (folder == null) {
            return null;
        }
        if (SweepFolder.isAt(folder)) {
            throw new BadInput(folder + ": this folder holds a sweep; choose another --out");
        }
        names.forEach(name -> ResultsFolder.requireUnread(folder, name, inputs));
        return new ResultsFolder(folder, inputs, this::warn);
    }

    /** Says that the results just printed are partial, and that they are not in the folder, if there is one. */
    void interrupted(String remark, @Nullable Path folder) {
        note("interrupted: " + remark + (folder == null ? "" : "; " + folder + " is as it was"));
    }

    void warn(String warning) {
        note("warning: " + warning);
    }

    void printJson(Object tree) {
        OutputFile.decode(Json.of(tree), out::print);
    }

    void warn(List<String> warnings) {
        warnings.stream().limit(MAX_WARNINGS).forEach(this::warn);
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
