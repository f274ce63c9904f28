package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.experiment.sweep.Agenda;
import dev.tickwire.emulator.experiment.sweep.Design;
import dev.tickwire.emulator.experiment.sweep.Failure;
import dev.tickwire.emulator.experiment.sweep.Manifest;
import dev.tickwire.emulator.experiment.sweep.Runner;
import dev.tickwire.emulator.experiment.sweep.Shard;
import dev.tickwire.emulator.experiment.sweep.Sweep;
import dev.tickwire.emulator.experiment.sweep.SweepFolder;
import dev.tickwire.emulator.experiment.sweep.Sweeper;
import dev.tickwire.emulator.experiment.sweep.table.Results;
import dev.tickwire.emulator.io.ResultsFolder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Run a scenario over a grid of values, or search for the smallest that will do.")
final class SweepCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 4096;

    private final Terminal terminal;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    private GridOptions grid = new GridOptions();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for the results. A sweep that it holds is resumed.")
    private Path out = Path.of("");

    @Option(names = "--shard", paramLabel = "I/N", description = "Do only share I of N; see tickwire merge.")
    private @Nullable String shardText;

    @Option(names = "--threads", paramLabel = "N", description = "Do N runs at once. Default: one for each core.")
    private @Nullable Integer threads;

    @Mixin
    private SweepOutput output = new SweepOutput();

    SweepCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
            throw new BadInput("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        Shard shard = shardText == null ? Shard.WHOLE : Shard.parse(shardText);
        output.check(out);
        Design design = grid.design();
        Sweep sweep = Sweep.check(scenario.load(terminal), design);
        Results.files().forEach(name -> ResultsFolder.requireUnread(out, name, scenario.inputs()));
        SweepFolder folder = SweepFolder.claim(out, Manifest.of(sweep, shard.count()));
        terminal.warn(sweep.warnings());
        Optional<List<Failure>> ended = terminal.interrupt().delayedDuring(() -> runOrPrint(sweep, folder, shard));
        if (ended.isEmpty()) {
            return ExitStatus.INTERRUPTED;
        }
        List<Failure> failures = ended.get();

        Agenda agenda = Agenda.of(folder);
        if (agenda.pending().isEmpty()) {
            return output.publish(folder, agenda, scenario.inputs(), terminal);
        }
        SweepOutput.showFailures(failures, design, terminal);
        terminal.note("shard " + shard + " is done; when the others are, tickwire merge writes the results");
        return failures.isEmpty() ? ExitStatus.DONE : ExitStatus.FAILED;
    }

    /** Gives the failures; or after an interrupt, prints the points that are complete and gives nothing. */
    private Optional<List<Failure>> runOrPrint(Sweep sweep, SweepFolder folder, Shard shard)
            throws InterruptedException {
        try {
            return Optional.of(run(sweep, folder, shard));
        } catch (CancellationException | BadInput e) {
            // An interrupt also closes the folder, so a run that ends just then cannot be stored.
            if (!terminal.interrupt().isRequested()) {
                throw e;
            }
            output.printPartial(folder, terminal);
            return Optional.empty();
        }
    }

    private List<Failure> run(Sweep sweep, SweepFolder folder, Shard shard) throws InterruptedException {
        long began = System.nanoTime();
        Sweeper sweeper;
        try (Runner runner = sweep.connect(folder.manifest());
                ProgressBar progress = new ProgressBar(terminal, "runs")) {
            sweeper = new Sweeper(folder, shard, runner, progress);
            sweeper.finish(threads == null ? runner.capacity() : threads);
        }
        int earlier = sweeper.runsFound();
        terminal.note(String.format(
                Locale.ROOT,
                "%,d run%s in %.2f s%s",
                sweeper.runsDone(),
                sweeper.runsDone() == 1 ? "" : "s",
                (double) (System.nanoTime() - began) / 1e9,
                earlier == 0 ? "" : "; resumed with " + earlier + " already done"));
        return sweeper.failures();
    }
}
