package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import java.util.Map;

/** Watches one run, and gives numbers by name at its end. */
public interface Observation extends Probe {
    /** Makes an observation for a run. */
    interface Factory {
        Observation create(Settings settings, Plan plan);
    }

    /** Numbers, and maps and lists of them. */
    Map<String, Object> fields();
}
