package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.engine.Engine;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.run.Simulation;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The arguments that choose how the clock runs. They never change a result. */
final class EngineOptions {
    private static final int MAX_THREADS = 256;

    @Option(
            names = "--engine",
            paramLabel = "skip|step",
            description = "Run stages a window at a time (skip, the default), or tick them in every cycle.")
    private Mode mode = Mode.SKIP;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description =
                    "Run the stages on up to N threads. Default: as many as pay, which is 1 but for large networks.")
    private @Nullable Integer threads;

    Simulation simulation(Plan plan, List<? extends Probe> probes) {
        if (threads != null && (threads < 1 || threads > MAX_THREADS)) {
            throw new BadInput("--threads must be from 1 to " + MAX_THREADS + ", not " + threads);
        }
        int unasked = plan.hasPlugins() ? 1 : Engine.Options.AUTOMATIC;
        return new Simulation(plan, new Engine.Options(mode, threads == null ? unasked : threads), probes);
    }
}
