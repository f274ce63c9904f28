package dev.tickwire.spark;

import com.google.gson.JsonParser;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.experiment.sweep.Manifest;
import dev.tickwire.emulator.experiment.sweep.Outcome;
import dev.tickwire.emulator.experiment.sweep.Run;
import dev.tickwire.emulator.experiment.sweep.Runner;
import dev.tickwire.emulator.run.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/**
 * Makes each run a Spark job of one task. Its result so reaches the driver's folder as soon as it ends, and a run that
 * kills its executor fails alone.
 */
final class SparkRunner implements Runner {
    /** Executors may join later, so more jobs are kept waiting than there are cores at the start. */
    private static final int MIN_JOBS_AT_ONCE = 256;

    private final JavaSparkContext spark;
    private final Manifest manifest;
    private final Broadcast<Shipment> shipment;

    private SparkRunner(JavaSparkContext spark, Manifest manifest, Shipment shipment) {
        this.spark = spark;
        this.manifest = manifest;
        this.shipment = spark.broadcast(shipment);
    }

    static Runner start(Manifest manifest, Map<String, Path> files) {
        JavaSparkContext spark = new JavaSparkContext(new SparkConf());
        try {
            return new SparkRunner(spark, manifest, Shipment.send(manifest, files, spark));
        } catch (BadInput e) {
            spark.close();
            throw e;
        }
    }

    @Override
    public Outcome run(Run run, Progress progress) {
        try {
            return Outcome.fromJson(JsonParser.parseString(submit(run)).getAsJsonObject());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw stopped();
        } catch (ExecutionException | IllegalStateException e) {
            if (spark.sc().isStopped()) {
                throw stopped();
            }
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            return new Outcome.Failed("Spark gave up on it: " + cause, true);
        }
    }

    @Override
    public int capacity() {
        return Math.max(MIN_JOBS_AT_ONCE, 2 * spark.defaultParallelism());
    }

    @Override
    public void close() {
        spark.close();
    }

    private String submit(Run run) throws InterruptedException, ExecutionException {
        // Spark serialises the function, so it must capture these and not this runner.
        Broadcast<Shipment> sweep = shipment;
        int replication = run.replication();
        spark.setJobDescription(manifest.design().describe(run));
        return spark.parallelize(List.of(run.point()), 1)
                .map(point -> sweep.value().run(new Run(point, replication)))
                .collectAsync()
                .get()
                .get(0);
    }

    private static BadInput stopped() {
        return new BadInput("Spark has stopped; submit the sweep again, and it will resume");
    }
}
