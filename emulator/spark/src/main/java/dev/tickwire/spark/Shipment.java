package dev.tickwire.spark;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.experiment.sweep.LocalRunner;
import dev.tickwire.emulator.experiment.sweep.Manifest;
import dev.tickwire.emulator.experiment.sweep.Run;
import dev.tickwire.emulator.experiment.sweep.Runner;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.run.Progress;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkFiles;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A sweep on its way to the executors, which need share no file system with the driver. */
final class Shipment implements Serializable {
    private static final long serialVersionUID = 1L;

    /**
     * A trace or plug-in.
     *
     * @param name what the scenario calls it
     * @param alias what Spark calls it, which needs names that are unique and fit a URI
     */
    private record Parcel(String name, String fileName, String alias) implements Serializable {}

    private final String manifestText;
    private final Parcel[] parcels;
    private transient @Nullable Runner runner;

    private Shipment(String manifestText, List<Parcel> parcels) {
        this.manifestText = manifestText;
        this.parcels = parcels.toArray(Parcel[]::new);
    }

    /** On the driver: hands Spark a copy of each file. They lie in Spark's own folder, which it deletes when it stops. */
    static Shipment send(Manifest manifest, Map<String, Path> files, JavaSparkContext spark) {
        Path outbox = Path.of(SparkFiles.getRootDirectory(), "tickwire-outbox");
        List<Parcel> parcels = new ArrayList<>();
        try {
            Files.createDirectories(outbox);
            for (Map.Entry<String, Path> file : files.entrySet()) {
                String alias = "tickwire-" + parcels.size();
                spark.addFile(Files.copy(file.getValue(), outbox.resolve(alias))
                        .toUri()
                        .toString());
                parcels.add(
                        new Parcel(file.getKey(), String.valueOf(file.getValue().getFileName()), alias));
            }
        } catch (IOException e) {
            throw OutputFolder.failure(outbox, e);
        }
        return new Shipment(manifest.toText(), parcels);
    }

    /** On an executor: does a run, and gives its outcome as JSON. */
    String run(Run run) throws IOException {
        return runner().run(run, Progress.NONE).toJson().toString();
    }

    private synchronized Runner runner() throws IOException {
        if (runner == null) {
            Manifest manifest = Manifest.parse(manifestText, "the scenario");
            Map<String, Path> files = unpack();
            ScenarioFile scenario =
                    ScenarioFile.of(manifest.scenario(), Path.of("")).withFiles(name -> find(name, files));
            runner = new LocalRunner(scenario, manifest.design().grid());
        }
        return runner;
    }

    /** Gives each file its own name back, since that of a plug-in may say which of its classes is meant. */
    private Map<String, Path> unpack() throws IOException {
        Map<String, Path> files = new HashMap<>();
        for (Parcel parcel : parcels) {
            Path fetched = Path.of(SparkFiles.get(parcel.alias())).toAbsolutePath();
            Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), parcel.alias() + "-");
            files.put(parcel.name(), Files.createSymbolicLink(folder.resolve(parcel.fileName()), fetched));
        }
        return files;
    }

    private static Path find(String name, Map<String, Path> files) {
        Path file = files.get(name);
        if (file == null) {
            throw new IllegalArgumentException("no such file " + Names.quote(name) + " on the driver");
        }
        return file;
    }
}
