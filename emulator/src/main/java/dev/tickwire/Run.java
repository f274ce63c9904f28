package dev.tickwire;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import java.util.ArrayList;
import java.util.List;

/** A run in progress. However it is stepped, it ends with the same results. Use it from one thread at a time. */
public final class Run implements AutoCloseable {
    private final Simulation simulation;
    private final List<String> warnings = new ArrayList<>();

    Run(ScenarioFile scenario) {
        Plan plan = scenario.plan();
        warnings.addAll(scenario.warnings());
        warnings.addAll(plan.warnings());
        simulation = new Simulation(plan);
    }

    /** How many cycles are done. */
    public long cycle() {
        return simulation.cycle();
    }

    public boolean isFinished() {
        return simulation.isFinished();
    }

    /** Runs one cycle, unless the run has finished. */
    public void step() {
        step(1);
    }

    /** Runs that many cycles, or fewer if the run finishes. */
    public void step(long cycles) {
        if (cycles < 0) {
            throw new IllegalArgumentException("a run cannot step back: cycles is " + cycles);
        }
        long end = cycle() + Math.min(cycles, NEVER - cycle());
        ScenarioException.guard(() -> {
            simulation.runUntil(end, Progress.NONE);
            return this;
        });
    }

    /** Runs what is left. */
    public Results finish() {
        step(NEVER);
        return results();
    }

    /** The results up to now. They stay as they are when the run goes on. */
    public Results results() {
        return new Results(simulation.summary(), warnings);
    }

    /** Closes the trace files that the run reads. */
    @Override
    public void close() {
        simulation.close();
    }
}
