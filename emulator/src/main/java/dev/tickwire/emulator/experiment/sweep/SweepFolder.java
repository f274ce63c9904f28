package dev.tickwire.emulator.experiment.sweep;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.io.TextFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A sweep on disk: its manifest, and a file for each run that has ended. A file gets its name only when it is whole,
 * and each run has its own, so shards share a folder without locks, and a kill loses only the runs under way.
 */
public final class SweepFolder {
    private static final String RUNS = "runs";
    private static final Pattern RUN_FILE = Pattern.compile("(\\d{1,9})-(\\d{1,9})\\.json");

    private final Path path;
    private final Manifest manifest;

    private SweepFolder(Path path, Manifest manifest) {
        this.path = path;
        this.manifest = manifest;
    }

    /** Whether the folder holds a sweep that has begun. */
    public static boolean isAt(Path path) {
        return Files.exists(path.resolve(Manifest.FILE)) && Files.isDirectory(path.resolve(RUNS));
    }

    /** Opens a folder that holds a sweep. */
    public static SweepFolder read(Path path) {
        return new SweepFolder(
                path,
                storedManifest(path)
                        .orElseThrow(() -> new BadInput(path + ": this is not a sweep's folder: "
                                + (Files.isDirectory(path)
                                        ? "it has no " + Manifest.FILE
                                        : "there is no such folder"))));
    }

    /** Opens the folder for a sweep, or makes it. It is refused if it holds another sweep. */
    public static SweepFolder claim(Path path, Manifest wanted) {
        Optional<Manifest> stored = storedManifest(path);
        stored.ifPresent(manifest -> requireContinuation(path, manifest, wanted));
        Manifest manifest = stored.map(Manifest::id).map(wanted::withId).orElse(wanted);
        String text = manifest.toText();
        if (!stored.map(Manifest::toText).equals(Optional.of(text))) {
            try (OutputFolder folder = new OutputFolder(path)) {
                folder.write(Manifest.FILE, out -> out.text(text));
                folder.commit();
            }
        }
        return new SweepFolder(path, manifest);
    }

    public Path path() {
        return path;
    }

    public Manifest manifest() {
        return manifest;
    }

    public Design design() {
        return manifest.design();
    }

    /** How a run ended. Empty if it has not, or if its file was damaged, as a power cut may do. */
    public Optional<Outcome> outcome(Run run) {
        Path file = file(run);
        String owner;
        Outcome outcome;
        try {
            JsonObject json = JsonParser.parseString(readText(file)).getAsJsonObject();
            owner = json.get("sweep").getAsString();
            outcome = Outcome.fromJson(json);
        } catch (NoSuchFileException | RuntimeException absentOrDamaged) {
            return Optional.empty();
        } catch (IOException e) {
            throw TextFiles.unreadable(file.toString(), e);
        }
        if (!owner.equals(manifest.id())) {
            throw new BadInput(file + ": this run belongs to a different sweep; give each sweep a folder of its own");
        }
        return Optional.of(outcome);
    }

    /** The runs that have a file, in no order. */
    List<Run> runs() {
        Path runs = path.resolve(RUNS);
        try (Stream<Path> files = Files.exists(runs) ? Files.list(runs) : Stream.empty()) {
            return files.map(file -> RUN_FILE.matcher(String.valueOf(file.getFileName())))
                    .filter(Matcher::matches)
                    .map(name -> new Run(Integer.parseInt(name.group(1)), Integer.parseInt(name.group(2))))
                    .toList();
        } catch (IOException e) {
            throw TextFiles.unreadable(runs.toString(), e);
        }
    }

    /** Opens the folder for adding runs. */
    Store store() {
        return new Store();
    }

    /** Adds runs, from any thread. */
    final class Store implements AutoCloseable {
        private final OutputFolder runs = new OutputFolder(path.resolve(RUNS));

        synchronized void put(Run run, Outcome outcome) {
            JsonObject json = outcome.toJson();
            json.addProperty("sweep", manifest.id());
            runs.write(name(run), out -> out.text(json + "\n"));
            runs.commit();
        }

        @Override
        public void close() {
            runs.close();
        }
    }

    private Path file(Run run) {
        return path.resolve(RUNS).resolve(name(run));
    }

    private static String name(Run run) {
        return run.point() + "-" + run.replication() + ".json";
    }

    private static void requireContinuation(Path path, Manifest stored, Manifest wanted) {
        wanted.requireSame(stored, path, "choose another --out, or delete the folder");
        int replications = stored.design().replications();
        if (wanted.design().replications() < replications) {
            throw new BadInput(path + ": this folder holds the sweep with " + replications
                    + " replications; ask for as many or more, or choose another --out");
        }
    }

    private static Optional<Manifest> storedManifest(Path folder) {
        Path file = folder.resolve(Manifest.FILE);
        try {
            return Files.exists(file) ? Optional.of(Manifest.parse(readText(file), file.toString())) : Optional.empty();
        } catch (IOException e) {
            throw TextFiles.unreadable(file.toString(), e);
        }
    }

    /** Unlike {@link Files#readString}, leaves bytes that are not UTF-8 for the parser to judge. */
    private static String readText(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }
}
