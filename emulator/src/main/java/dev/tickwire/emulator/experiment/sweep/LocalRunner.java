package dev.tickwire.emulator.experiment.sweep;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Context;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Settings;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.experiment.sweep.grid.Grid;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.scenario.ScenarioKeys;
import java.util.List;

/** Does each run on the thread that asks for it. */
public record LocalRunner(ScenarioFile base, Grid grid) implements Runner {
    @Override
    public Outcome run(Run run, Progress progress) {
        try {
            return simulate(scenario(run).plan(), progress);
        } catch (BadInput e) {
            return new Outcome.Failed(String.valueOf(e.getMessage()), false);
        } catch (OutOfMemoryError e) {
            return new Outcome.Failed("it passed the limit of the heap; raise it with TICKWIRE_OPTS=-Xmx8g", true);
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            StackTraceElement[] trace = e.getStackTrace();
            String where = trace.length == 0 ? "" : " at " + trace[0];
            return new Outcome.Failed("a fault in Tickwire or a plug-in: " + e + where, false);
        }
    }

    @Override
    public int capacity() {
        return Runtime.getRuntime().availableProcessors();
    }

    @Override
    public void close() {}

    /** Replication r has the seed plus r at every point, so that points are compared on the same arrivals. */
    private ScenarioFile scenario(Run run) {
        ScenarioFile point = grid.apply(run.point(), base);
        long seed = Settings.bindOnly(List.of(ScenarioKeys.SEED), point.root(), Context.standard())
                .get(ScenarioKeys.SEED);
        return point.set("seed", Node.of(seed + run.replication()));
    }

    private static Outcome simulate(Plan plan, Progress progress) {
        try (Simulation simulation = new Simulation(plan)) {
            Summary summary = simulation.finish(progress);
            return summary.stopped() == null
                    ? Outcome.Finished.of(summary, plan.warnings())
                    : new Outcome.Failed("the run ended early: " + summary.stopped(), true);
        }
    }
}
