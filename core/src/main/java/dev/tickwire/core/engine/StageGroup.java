package dev.tickwire.core.engine;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.Agenda;
import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.collections.TournamentTree;
import java.util.List;
import java.util.Objects;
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

    /** The rivals that are due in one cycle, if the group has several. */
    private final @Nullable CountingSort dueRivals;

    private long haltCycle = NEVER;

    /** Takes stages in the order of ticking. Each runs in the first cycle, and says then when it next needs to. */
    StageGroup(List<Stage> members, long firstCycle) {
        stages = members.toArray(new Stage[0]);
        first = stages[0];
        turns = stages.length == 1 ? null : new TournamentTree(stages.length);
        dueRivals =
                turns != null && members.stream().anyMatch(stage -> stage.rivals != null) ? new CountingSort() : null;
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
                if (turns != null && stages[slot].rivals != null) {
                    slot = stepRivals(slot, now, turns) - 1;
                    continue;
                }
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
        Rivals rivals = dueRivals == null ? null : stages[slot].rivals;
        if (rivals == null) {
            order.set(slot, stages[slot].run(now + 1));
            return now;
        }
        for (; order.earliest() == now && rivals.equals(stages[slot].rivals); slot = order.first()) {
            addRival(slot, now);
            order.set(slot, NEVER);
        }
        runRivals(now, order);
        return now;
    }

    /** Ticks the rivals that begin at a slot, and returns the slot after them. */
    private int stepRivals(int firstSlot, long now, TournamentTree order) {
        int slot = firstSlot;
        for (; slot < stages.length && Objects.equals(stages[slot].rivals, stages[firstSlot].rivals); slot++) {
            addRival(slot, now);
        }
        runRivals(now, order);
        return slot;
    }

    private void addRival(int slot, long now) {
        Objects.requireNonNull(dueRivals)
                .add(Objects.requireNonNull(stages[slot].rivals).placeOf(stages[slot], now), slot);
    }

    private void runRivals(long now, TournamentTree order) {
        CountingSort due = Objects.requireNonNull(dueRivals);
        due.sort();
        for (int place = 0; place < due.size(); place++) {
            order.set(due.index(place), stages[due.index(place)].run(now + 1));
        }
        due.clear();
    }

    void halt(long now) {
        haltCycle = now;
    }

    boolean isHalted() {
        return haltCycle != NEVER;
    }
}
