package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.experiment.sweep.Agenda;
import dev.tickwire.emulator.experiment.sweep.Merge;
import dev.tickwire.emulator.experiment.sweep.SweepFolder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Gather the shards of a sweep, and write its results.")
final class MergeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The folders that the shards wrote to.")
    private List<Path> folders = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to gather them in, if there are several.")
    private @Nullable Path out;

    @Mixin
    private SweepOutput output = new SweepOutput();

    MergeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (out == null && folders.size() > 1) {
            throw new BadInput("name the folder to gather these " + folders.size() + " in, with --out DIR");
        }
        output.check(out == null ? folders.get(0) : out);
        SweepFolder merged = out == null ? SweepFolder.read(folders.get(0)) : Merge.into(out, folders);
        Agenda agenda = Agenda.of(merged);
        if (!agenda.pending().isEmpty()) {
            throw new BadInput(merged.path() + ": " + Merge.describeMissing(agenda.pending(), merged.manifest())
                    + "\nMerge again when they are done, or repeat the sweep without --shard and with --out "
                    + merged.path());
        }
        return output.publish(merged, agenda, List.of(), terminal);
    }
}
