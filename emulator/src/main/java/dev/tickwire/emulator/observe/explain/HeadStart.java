package dev.tickwire.emulator.observe.explain;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * The two reruns that will explain a run's worst packet. While the run goes on, a thread of their own brings them to
 * just before the worst packet so far, so that little is left to do at the end.
 */
public final class HeadStart implements AutoCloseable {
    private static final int RERUNS = 2;
    /** A worse packet often follows in the same burst, so the reruns stay this many of its delays before the worst. */
    private static final int DELAYS_BEHIND = 64;
    /** They give way to the run itself once this share of the heap is in use. */
    private static final double HEAP_SHARE = 0.25;

    private static final long NAP_NANOS = 2_000_000;
    private static final int SLICES = 16;

    private final Supplier<Plan> plans;
    private final WorstPacket worst;
    private final List<Rerun> reruns = new ArrayList<>();
    private final Thread thread = new Thread(this::follow, "tickwire-reruns");
    private volatile boolean stopped;

    /** Takes the plan of a run, and the probe that watches it. */
    public HeadStart(Plan plan, WorstPacket worst) {
        plans = () -> new Plan(plan.settings());
        this.worst = worst;
        thread.setDaemon(true);
        if (Runtime.getRuntime().availableProcessors() > 1 && !plan.hasPlugins()) {
            thread.start();
        }
    }

    /** Explains the worst packet of the finished run. Throws {@link BadInput} if it cannot be run again. */
    public Explanation explain(Progress progress) {
        stop();
        long from = worst.watchFrom(0);
        if (reruns.stream().anyMatch(rerun -> rerun.simulation().cycle() > from)) {
            discard();
        }
        catchUp(from, progress);
        Supplier<Rerun> advanced = () -> reruns.isEmpty() ? new Rerun(plans.get()) : reruns.remove(0);
        return Explainer.explain(worst.packet().orElseThrow(), from, worst.deliveryCycle(), advanced, progress);
    }

    /** Runs the rest of the way on a core for each. */
    private void catchUp(long cycle, Progress progress) {
        try {
            Workers.each(
                    reruns,
                    RERUNS,
                    () -> {},
                    rerun ->
                            rerun.simulation().runUntil(cycle, rerun.equals(reruns.get(0)) ? progress : Progress.NONE));
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    @Override
    public void close() {
        stop();
        reruns.forEach(Rerun::close);
    }

    private void follow() {
        try {
            for (int turn = 0; !stopped && hasRoom(); turn = (turn + 1) % RERUNS) {
                long target = worst.watchFrom(DELAYS_BEHIND);
                if (target > 0 && reruns.size() < RERUNS) {
                    reruns.add(new Rerun(plans.get()));
                } else if (target <= 0 || !advance(reruns.get(turn), target)) {
                    LockSupport.parkNanos(NAP_NANOS);
                }
            }
        } catch (BadInput metAgainAtTheEnd) {
            discard();
        }
        if (!stopped) {
            discard();
        }
    }

    /** Runs a slice of the way, so that it can soon be stopped. Returns false if there is none. */
    private static boolean advance(Rerun rerun, long target) {
        long cycle = rerun.simulation().cycle();
        if (cycle >= target || rerun.simulation().isFinished()) {
            return false;
        }
        rerun.simulation().runUntil(Math.min(target, cycle + target / SLICES + 1), Progress.NONE);
        return true;
    }

    private void discard() {
        reruns.forEach(Rerun::close);
        reruns.clear();
    }

    private static boolean hasRoom() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) < HEAP_SHARE * (double) runtime.maxMemory();
    }

    private void stop() {
        stopped = true;
        try {
            thread.join();
        } catch (InterruptedException e) {
            throw interrupted(e);
        }
    }

    private static IllegalStateException interrupted(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new IllegalStateException("interrupted while the scenario was being run again", cause);
    }
}
