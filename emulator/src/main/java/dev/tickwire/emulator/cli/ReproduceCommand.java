package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.experiment.study.Library;
import dev.tickwire.emulator.experiment.study.Reproduction;
import dev.tickwire.emulator.experiment.study.Study;
import dev.tickwire.emulator.experiment.study.StudyReport;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.output.table.CsvFile;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reproduce", description = "Run the papers' experiments, and compare the figures with the published.")
final class ReproduceCommand implements Callable<Integer> {
    private static final List<String> FILES = List.of("figures.json", "figures.csv", "figures.md", "report.html");

    private final Terminal terminal;

    @Parameters(
            arity = "0..1",
            paramLabel = "STUDY",
            description = "A paper such as quest, a study such as quest/shaper, or a file or folder. Default: all.")
    private @Nullable String choice;

    @Option(names = "--list", description = "List the studies instead of running them.")
    private boolean list;

    @Option(names = "--write", paramLabel = "DIR", description = "Write out the papers' files instead, to change them.")
    private @Nullable Path copies;

    @Option(names = "--controls", description = "Also run each study's controls, under which its figures must differ.")
    private boolean controls;

    @Option(names = "--json", description = "Print JSON instead of tables.")
    private boolean json;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write JSON, CSV, Markdown and report.html there.")
    private @Nullable Path out;

    @Option(names = "--threads", paramLabel = "N", description = "Do N runs at once. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    ReproduceCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (threads < 1) {
            throw new BadInput("--threads must be 1 or more");
        }
        if (Stream.of(list, copies != null, json || controls || out != null)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new BadInput(
                    "--list and --write run nothing; give each without the other, --json, --controls or --out");
        }
        Library library = new Library();
        if (copies != null) {
            for (String file : library.write(choice, copies)) {
                terminal.out().println(copies.resolve(file));
            }
            return ExitStatus.DONE;
        }
        List<Study> studies = library.find(choice);
        if (list) {
            terminal.out()
                    .print(Text.of(
                            new Table<>(studies).name("Study", Study::name).name("Reproduces", Study::title)));
            return ExitStatus.DONE;
        }
        // The folder is opened first, so that a bad one is refused before the runs.
        try (OutputFolder folder = terminal.results(out, library.inputs(), FILES)) {
            StudyReport report = terminal.interrupt().delayedDuring(() -> reproduce(studies));
            if (report.size() < studies.size()) {
                return ExitStatus.INTERRUPTED;
            }
            if (folder != null) {
                write(report, folder);
            }
            return report.passes() ? ExitStatus.DONE : ExitStatus.FAILED;
        }
    }

    private StudyReport reproduce(List<Study> studies) throws InterruptedException {
        StudyReport report;
        try (ProgressBar bar = new ProgressBar(terminal, "runs")) {
            report = new StudyReport(Reproduction.of(studies, controls, threads, bar));
        }
        terminal.out().print(json ? Json.toText(report.figures()) : report.text());
        if (report.size() < studies.size()) {
            terminal.interrupted("stopped after " + report.size() + " of " + studies.size() + " studies", out);
        }
        return report;
    }

    private static void write(StudyReport report, OutputFolder folder) {

        folder.write("figures.json", Json.of(report.figures()));
        folder.write("figures.csv", new CsvFile<>(report.figures()));
        folder.write("figures.md", out -> out.text(report.markdown()));
        folder.write("report.html", report.page()::writeTo);
        folder.commit();
    }
}
