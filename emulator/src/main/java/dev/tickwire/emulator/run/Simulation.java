package dev.tickwire.emulator.run;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.engine.Engine;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.Span;
import dev.tickwire.emulator.run.result.Summary;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One run of a plan, all at once or in steps. */
public final class Simulation implements AutoCloseable {
    private final Plan plan;
    private final Engine engine;
    private final RunLimits limits;
    private @Nullable String stopped;

    public Simulation(Plan plan, Engine.Options options, List<? extends Probe> probes) {
        this.plan = plan;
        plan.openSources();
        engine = new Engine(plan.stages(), options, probes, plan.sink()::deliveriesBeforeHalt);
        limits = new RunLimits(engine, plan);
    }

    /** A run on the calling thread. */
    public Simulation(Plan plan, Probe... probes) {
        this(plan, Engine.Options.PLAIN, List.of(probes));
    }

    /** Runs a plan to its end on the calling thread. */
    public static Summary run(Plan plan, Probe... probes) {
        try (Simulation simulation = new Simulation(plan, probes)) {
            return simulation.finish(Progress.NONE);
        }
    }

    /** Has these probes, and no others, watch from the cycle that the run has reached. */
    public void watch(List<? extends Probe> probes) {
        engine.watch(probes);
    }

    /** Runs what is left, and gives the results. */
    public Summary finish(Progress progress) {
        runUntil(NEVER, progress);
        return summary();
    }

    /** Runs the cycles before the given one, unless the run ends sooner. */
    public void runUntil(long cycle, Progress progress) {
        if (!isFinished()) {
            engine.runUntil(Math.min(cycle, plan.span().durationCycles()), reached -> {
                progress.reached(shareDone(reached), plan.sources().created());
                stopped = progress.isInterrupted() ? Summary.INTERRUPTED : limits.breach();
                return stopped == null;
            });
        }
    }

    public boolean isFinished() {
        return stopped != null
                || engine.isHalted()
                || engine.cycle() >= plan.span().durationCycles()
                || hasDrained();
    }

    /** The cycles done. A run that drains ends with its last delivery or drop. */
    public long cycle() {
        if (!hasDrained()) {
            return engine.cycle();
        }
        long lastDrop = plan.stages().stream()
                .mapToLong(stage -> stage.drops().lastCycle())
                .max()
                .orElse(-1);
        return Math.max(plan.sink().lastCycle(), lastDrop + 1);
    }

    /** The results so far. Its histograms are the run's own, and change if the run goes on. */
    public Summary summary() {
        return new Summariser(plan, cycle()).summarise(stopped);
    }

    /** The packets made so far, in the warm-up too. */
    public long packetsCreated() {
        return plan.sources().created();
    }

    /** The packets that some stage or link still holds. */
    public long packetsInFlight() {
        return engine.packetsInFlight();
    }

    @Override
    public void close() {
        plan.sources().close();
    }

    private boolean hasDrained() {
        return !plan.span().hasDuration()
                && (engine.cycle() == NEVER
                        || (engine.packetsInFlight() == 0 && plan.sources().areDone()));
    }

    private double shareDone(long cycle) {
        Span span = plan.span();
        double byTime = span.hasDuration() ? (double) cycle / (double) span.durationCycles() : 0;
        double byPackets = span.countsPackets() ? (double) plan.sink().delivered() / (double) span.packets() : 0;
        return span.hasDuration() || span.countsPackets() ? Math.max(byTime, byPackets) : Double.NaN;
    }
}
