package dev.tickwire.core.engine;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.Agenda;
import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.collections.TournamentTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Stages that feed back on each other with little or no delay, and so take turns: by cycle, and within a cycle in the
 * order of ticking. Most groups are one stage, which runs a whole window at once.
 */
final class StageGroup {
    /** The most turns before it ends a window, so that a run with few packets still reports and can be stopped. */
    private static final int TURNS_PER_WINDOW = 1 << 20;

    private final Stage first;

    @Cold
    private final Stage[] stages;
    /** The next cycle in which each stage has work, if there are several. */
    private final @Nullable TournamentTree turns;

    private long haltCycle = NEVER;

    /** Takes stages in the order of ticking. Each runs in the first cycle, and says then when it next needs to. */
    StageGroup(List<Stage> members, long firstCycle) {
        stages = members.toArray(new Stage[0]);
        first = stages[0];
        turns = stages.length == 1 ? null : new TournamentTree(stages.length);
        for (int slot = 0; slot < stages.length; slot++) {
            stages[slot].group = this;
            if (turns != null) {
                turns.set(slot, firstCycle);
            }
        }
    }

    boolean isOneStage() {
        return turns == null;
    }

    Stage first() {
        return first;
    }

    /** Has arrivals bring forward its place in a worker's agenda. */
    void join(Agenda agenda, int place) {
        TournamentTree order = turns;
        if (order == null) {
            first.inbox().wakeBy(cycle -> agenda.bringForward(place, cycle));
            return;
        }
        for (int slot = 0; slot < stages.length; slot++) {
            int own = slot;
            stages[slot].inbox().wakeBy(cycle -> {
                order.bringForward(own, cycle);
                agenda.bringForward(place, cycle);
            });
        }
    }

    /** Runs the cycles before the limit, and returns the next in which it has work. */
    long run(long limit) {
        if (turns == null) {
            return first.run(limit);
        }
        while (turns.earliest() < limit && !isHalted()) {
            takeTurn(turns);
        }
        return turns.earliest();
    }

    /** Runs toward the limit, but ends with the cycle in which the packets made reach the quota. Returns its end. */
    long runUntilMade(long limit, PacketMaker maker, long quota) {
        long end = limit;
        for (int taken = 0; turns != null && turns.earliest() < end && !isHalted(); taken++) {
            long now = takeTurn(turns);
            if (taken > TURNS_PER_WINDOW || maker.created() >= quota) {
                end = now + 1;
            }
        }
        return Math.min(end, haltCycle);
    }

    /** The same, but every stage ticks in every cycle from the given one, for as long as the run has no end in sight. */
    long stepUntilMade(long from, long limit, boolean endless, PacketMaker maker, long quota) {
        long end = Math.min(limit, from + 1 + TURNS_PER_WINDOW / stages.length);
        for (long now = from; now < end && !isHalted(); now++) {
            for (int slot = 0; slot < stages.length && !isHalted(); slot++) {
                long next = stages[slot].run(now + 1);
                if (turns != null && next != turns.get(slot)) {
                    turns.set(slot, next);
                }
            }
            if (maker.created() >= quota || (endless && turns != null && turns.earliest() == NEVER)) {
                end = now + 1;
            }
        }
        return Math.min(end, haltCycle);
    }

    private long takeTurn(TournamentTree order) {
        long now = order.earliest();
        int slot = order.first();
        order.set(slot, stages[slot].run(now + 1));
        return now;
    }

    void halt(long now) {
        haltCycle = now;
    }

    boolean isHalted() {
        return haltCycle != NEVER;
    }
}
