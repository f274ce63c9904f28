package dev.tickwire.emulator.experiment.sweep.table;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.experiment.sweep.Agenda;
import dev.tickwire.emulator.experiment.sweep.Design;
import dev.tickwire.emulator.experiment.sweep.Failure;
import dev.tickwire.emulator.experiment.sweep.Outcome;
import dev.tickwire.emulator.experiment.sweep.Run;
import dev.tickwire.emulator.experiment.sweep.Search;
import dev.tickwire.emulator.experiment.sweep.SweepFolder;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.output.table.CsvFile;
import dev.tickwire.emulator.output.table.FieldMap;
import dev.tickwire.emulator.run.result.Estimator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What a complete sweep found. It is worked out from the folder alone, so it does not matter how the runs were done. */
public final class Results {
    private static final int FORMAT_VERSION = 1;
    private static final String FAILURES_FILE = "sweep-failures.csv";
    private static final String SMALLEST_FILE = "sweep-smallest.csv";

    private final Design design;
    private final List<Search> searches;
    private final Map<Subject, Estimates> tables = new EnumMap<>(Subject.class);
    private final Map<Integer, Formats> formats = new HashMap<>();
    private final List<Failure> failures = new ArrayList<>();
    private final Warnings warnings = new Warnings();
    private final Map<Integer, Integer> runsByModel = new HashMap<>();

    /** Reads a folder whose agenda has nothing pending. */
    public Results(SweepFolder folder, Agenda agenda) {
        design = folder.design();
        searches = agenda.searches();
        for (Subject subject : Subject.values()) {
            tables.put(subject, new Estimates(subject, design));
        }
        Estimator estimator = new Estimator();
        for (int point : agenda.points()) {
            List<Outcome.Finished> finished = read(folder, point);
            // A mean of only the replications that ended well would be biased.
            if (finished.size() == design.replications()) {
                tables.values().forEach(table -> table.add(point, finished, estimator));
                formats.put(
                        point,
                        new Formats(Fraction.of(
                                finished.get(0).summary().get("clock_hz").getAsBigDecimal())));
                finished.forEach(run -> runsByModel.merge(run.model(), 1, Integer::sum));
                finished.forEach(run -> run.warnings().forEach(warning -> warnings.add(point, warning)));
            }
        }
    }

    /** The names of the tables' files. */
    public static Stream<String> files() {
        return Stream.concat(Stream.of(Subject.values()).map(Subject::file), Stream.of(FAILURES_FILE, SMALLEST_FILE));
    }

    public Design design() {
        return design;
    }

    public Estimates table(Subject subject) {
        return Objects.requireNonNull(tables.get(subject));
    }

    /** How to print the quantities of a point that has rows. */
    public Formats formats(int point) {
        return Objects.requireNonNull(formats.get(point));
    }

    public List<Search> searches() {
        return searches;
    }

    public List<Failure> failures() {
        return Collections.unmodifiableList(failures);
    }

    /** Whether another release did any of the runs; then each warning once, with the first point that gave it. */
    public List<String> warnings() {
        return Stream.concat(otherModels().stream(), warnings.lines(design.grid()).stream())
                .toList();
    }

    /** What the reader must know if some runs were made before results were corrected, or after. */
    public Optional<String> otherModels() {
        int all = runsByModel.values().stream().mapToInt(Integer::intValue).sum();
        int others = all - runsByModel.getOrDefault(Outcome.MODEL, 0);
        if (others == 0) {
            return Optional.empty();
        }
        String release = runsByModel.containsKey(Outcome.FIRST_MODEL)
                ? "release 1.0.0, some of whose results have since been corrected"
                : "another release, whose results may differ";
        return Optional.of((runsByModel.size() > 1
                        ? "these tables mix releases: " + others + " of the " + all + " runs are from "
                        : "all runs are from ")
                + release + " (see `model` in sweep-total.csv); sweep into a new folder to do them again");
    }

    /** Whether every run ended well, and every search found a value. */
    public boolean succeeded() {
        return failures.isEmpty() && searches.stream().allMatch(search -> search.found() != null);
    }

    /** The tables, for JSON. */
    public FieldMap fields() {
        FieldMap fields = FieldMap.of("version", FORMAT_VERSION)
                .with("keys", design.grid().keys())
                .with("replications", design.replications())
                .with("warnings", warnings());
        tables.forEach((subject, estimates) -> fields.put(Names.of(subject), estimates.table()));
        return fields.with("failures", failures, this::fields).with("smallest", searches, this::fields);
    }

    /** Writes the CSV files. One that would have no rows is left out, except {@code sweep.csv}. */
    public void writeTo(OutputFolder folder) {
        tables.forEach((subject, estimates) -> {
            if (subject == Subject.FLOWS || !estimates.rows().isEmpty()) {
                folder.write(subject.file(), new CsvFile<>(estimates.table()));
            }
        });
        write(folder, FAILURES_FILE, failures.stream().map(this::fields).toList());
        write(folder, SMALLEST_FILE, searches.stream().map(this::fields).toList());
    }

    /** The values of the keys where a search ended; the searched keys are blank if it found none. */
    public Map<String, String> labels(Search search) {
        Map<String, String> labels = design.grid()
                .labels(Objects.requireNonNullElse(
                        search.found(), search.tried().get(0)));
        if (search.found() == null) {
            design.grid().lastAxis().variables().forEach(variable -> labels.put(variable.key(), ""));
        }
        return labels;
    }

    /** Where the packets waited at the value that a search found. */
    public Backlog backlog(Search search) {
        Integer found = search.found();
        return found == null ? Backlog.UNKNOWN : Backlog.at(found, this);
    }

    private List<Outcome.Finished> read(SweepFolder folder, int point) {
        List<Outcome.Finished> finished = new ArrayList<>();
        for (Run run : design.runsOf(point)) {
            Outcome outcome = folder.outcome(run)
                    .orElseThrow(() -> new BadInput(folder.path() + ": a run has just been deleted; sweep again"));
            if (outcome instanceof Outcome.Failed failed) {
                failures.add(new Failure(run, failed.cause()));
            } else {
                finished.add((Outcome.Finished) outcome);
            }
        }
        return finished;
    }

    private FieldMap fields(Failure failure) {
        return new FieldMap()
                .with(design.grid().labels(failure.run().point()))
                .with("replication", failure.run().replication())
                .with("cause", failure.cause());
    }

    private FieldMap fields(Search search) {
        Backlog backlog = backlog(search);
        return new FieldMap()
                .with(labels(search))
                .with("found", search.found() != null)
                .with("greatest_load", backlog.load())
                .with("backlog_at", backlog.place())
                .with("backlog_bytes", backlog.bytes());
    }

    private static void write(OutputFolder folder, String name, List<FieldMap> rows) {
        if (!rows.isEmpty()) {
            folder.write(name, CsvFile.of(rows));
        }
    }
}
