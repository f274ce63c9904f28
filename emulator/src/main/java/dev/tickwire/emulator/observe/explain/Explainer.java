package dev.tickwire.emulator.observe.explain;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.observe.Selection;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Explains packets by running their scenario again, which is deterministic. One run follows the packet and a second
 * finds who was in its way. Both stop soon after the packet's end, and keep nothing that grows with the run.
 */
public final class Explainer {
    /** The first run looks whether the packet has ended after each step; steps grow by a quarter of the time run. */
    private static final long FIRST_STEP_CYCLES = 4096;

    private final Supplier<Plan> plans;
    private final Progress progress;

    /** Takes what gives a fresh plan of the same scenario for each run. */
    public Explainer(Supplier<Plan> plans, Progress progress) {
        this.plans = plans;
        this.progress = progress;
    }

    /** The id of a flow's {@link WorstPacket}. This takes a whole run. */
    public long worstOf(String flowName) {
        Plan plan = plans.get();
        WorstPacket worst = new WorstPacket(plan, Selection.flows(plan, "--worst", flowName)::get);
        try (Simulation simulation = new Simulation(plan, worst)) {
            simulation.runUntil(NEVER, progress);
        }
        return worst.packet()
                .orElseThrow(() -> new BadInput("--worst: the flow " + Names.quote(flowName) + " sends no packet"
                        + (plan.span().warmupCycles() > 0 ? " after the warm-up" : "")
                        + "; check its source, or lengthen the run"));
    }

    /** Throws {@link BadInput} if the run makes no packet with this id. */
    public Explanation explain(long packet) {
        if (packet < 0) {
            throw new BadInput("--packet: there is no packet " + packet + "; ids count from 0");
        }
        return explain(packet, 0, 0, () -> new Rerun(plans.get()), progress);
    }

    /**
     * Explains a packet with two reruns, which are watched only from a cycle before all that bears on it.
     *
     * @param notEndedBefore a cycle before which the packet is known not to end
     */
    static Explanation explain(long packet, long from, long notEndedBefore, Supplier<Rerun> reruns, Progress progress) {
        Follower found;
        try (Rerun rerun = reruns.get()) {
            rerun.simulation().runUntil(from, progress);
            found = follow(packet, notEndedBefore, rerun, progress);
        }
        try (Rerun rerun = reruns.get()) {
            rerun.simulation().runUntil(from, progress);
            return new Inquiry(rerun.plan(), found, Objects.requireNonNull(found.birth()))
                    .run(rerun.simulation(), progress);
        }
    }

    private static Follower follow(long packet, long notEndedBefore, Rerun rerun, Progress progress) {
        Follower follower = new Follower(rerun.plan(), packet);
        Simulation simulation = rerun.simulation();
        simulation.watch(List.of(follower));
        long until = notEndedBefore;
        simulation.runUntil(until, progress);
        while (follower.fate() == Journey.Fate.IN_FLIGHT && !simulation.isFinished()) {
            until = until > Cycles.LAST ? NEVER : until + until / 4 + FIRST_STEP_CYCLES;
            simulation.runUntil(until, progress);
        }
        if (follower.birth() == null) {
            long made = simulation.packetsCreated();
            throw new BadInput("--packet: there is no packet " + packet + "; this run makes "
                    + (made == 0 ? "none" : "packets 0 to " + (made - 1))
                    + ". Give the --set and --seed of the run that it came from");
        }
        follower.stop(simulation.cycle());
        return follower;
    }
}
