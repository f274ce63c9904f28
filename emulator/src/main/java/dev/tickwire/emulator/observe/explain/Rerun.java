package dev.tickwire.emulator.observe.explain;

import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.run.Simulation;

/** Another run of a scenario. Probes may begin to watch it at any cycle. */
record Rerun(Plan plan, Simulation simulation) implements AutoCloseable {
    Rerun(Plan plan) {
        this(plan, new Simulation(plan));
    }

    @Override
    public void close() {
        simulation.close();
    }
}
