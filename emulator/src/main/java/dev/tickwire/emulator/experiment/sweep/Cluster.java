package dev.tickwire.emulator.experiment.sweep;

import java.nio.file.Path;
import java.util.Map;

/** A service that does runs on other machines. A jar that provides one sends all its sweeps there. */
public interface Cluster {
    /** Takes the files that the scenario names, by those names. */
    Runner connect(Manifest manifest, Map<String, Path> files);
}
