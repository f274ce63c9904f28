package dev.tickwire.emulator.experiment.sweep;

import dev.tickwire.emulator.run.Progress;

/** Does a sweep's runs, here or elsewhere. Many threads call it at once. */
public interface Runner extends AutoCloseable {
    /** Waits for one run. A failure of the run is an outcome; only a failure of the runner is thrown. */
    Outcome run(Run run, Progress progress);

    /** How many runs are best under way at once. */
    int capacity();

    @Override
    void close();
}
