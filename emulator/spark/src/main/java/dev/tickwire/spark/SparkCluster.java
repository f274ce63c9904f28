package dev.tickwire.spark;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.experiment.sweep.Cluster;
import dev.tickwire.emulator.experiment.sweep.Manifest;
import dev.tickwire.emulator.experiment.sweep.Runner;
import java.nio.file.Path;
import java.util.Map;

/** The cluster that {@code spark-submit} was pointed at. This class must load without Spark, to say that it is absent. */
public final class SparkCluster implements Cluster {
    /** For {@link java.util.ServiceLoader}. */
    public SparkCluster() {}

    @Override
    public Runner connect(Manifest manifest, Map<String, Path> files) {
        if (System.getProperty("spark.master") == null) {
            throw new BadInput("this jar sweeps on Spark; start it with spark-submit, or use tickwire.jar");
        }
        return SparkRunner.start(manifest, files);
    }
}
