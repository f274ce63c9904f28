package dev.tickwire.emulator.experiment.sweep;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.scenario.ObjectiveKeys;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * A sweep that has been checked, and may run.
 *
 * @param files every trace and plug-in that some point uses, by the name that the scenario gives it
 * @param warnings about the points that are bound to fail
 */
public record Sweep(ScenarioFile scenario, Design design, Map<String, Path> files, List<String> warnings) {
    /** Reads the scenario at every point. Throws if none can run, as when a key is misspelt. */
    public static Sweep check(ScenarioFile scenario, Design design) {
        FileRecorder files = new FileRecorder(scenario.files());
        ScenarioFile recording = scenario.withFiles(files);
        Set<String> causes = new LinkedHashSet<>();
        boolean runnable = false;
        for (int point = 0; point < design.grid().size(); point++) {
            try {
                ScenarioFile changed = design.grid().apply(point, recording);
                if (runnable) {
                    changed.settings();
                } else {
                    checkObjectives(changed.plan(), design);
                    runnable = true;
                }
            } catch (BadInput e) {
                causes.add(String.valueOf(e.getMessage()));
            }
        }
        if (!runnable) {
            throw new BadInput(causes.iterator().next());
        }
        return new Sweep(
                scenario,
                design,
                files.found(),
                causes.stream().map(cause -> "a point cannot run: " + cause).toList());
    }

    /** The runner that this jar has: a cluster's, or else this machine's. */
    public Runner connect(Manifest manifest) {
        return ServiceLoader.load(Cluster.class, Cluster.class.getClassLoader())
                .findFirst()
                .map(cluster -> cluster.connect(manifest, files))
                .orElseGet(() -> new LocalRunner(scenario, design.grid()));
    }

    private static void checkObjectives(Plan plan, Design design) {
        if (design.search()
                && plan.flows().stream().noneMatch(flow -> flow.settings().given(ObjectiveKeys.OBJECTIVES))) {
            throw new BadInput("--smallest looks for a value that meets the scenario's objectives, but it has none;"
                    + " give a flow `objectives`");
        }
    }
}
