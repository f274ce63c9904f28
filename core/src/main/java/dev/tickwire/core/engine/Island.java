package dev.tickwire.core.engine;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.TournamentTree;
import dev.tickwire.core.packet.PacketPool;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stages that tick together, cycle by cycle and in a fixed order within each cycle. */
final class Island {
    /** The most ticks in a turn, so that a run with few packets still reports progress and can be stopped. */
    private static final int TICKS_PER_TURN = 1 << 20;

    private final Stage[] stages;
    private final Mode mode;
    private final PacketPool pool;

    /** The channels to other islands. */
    private final List<Channel> exits = new ArrayList<>();

    /** The next cycle in which each stage has work. */
    private final TournamentTree agenda;

    /** All cycles before this one are done. */
    private long horizon;

    private long limit;
    private long now;
    private int ticking = -1;
    private boolean halted;

    /** Every stage ticks in the first cycle, and says then when it next needs to. */
    Island(List<Stage> stages, Mode mode, PacketPool pool, long firstCycle) {
        horizon = firstCycle;
        this.stages = stages.toArray(new Stage[0]);
        this.mode = mode;
        this.pool = pool;
        agenda = new TournamentTree(stages.size());
        for (int slot = 0; slot < stages.size(); slot++) {
            agenda.set(slot, firstCycle);
        }
    }

    void attach(@Nullable Probe probe) {
        for (int slot = 0; slot < stages.length; slot++) {
            stages[slot].attach(this, slot, probe);
        }
    }

    void addExit(Channel channel) {
        exits.add(channel);
    }

    PacketPool pool() {
        return pool;
    }

    long now() {
        return now;
    }

    long horizon() {
        return horizon;
    }

    boolean isHalted() {
        return halted;
    }

    /** Runs the cycles before {@code end}, which every island upstream must have done. */
    void advanceTo(long end) {
        while (horizon < end) {
            takeTurn(end, Integer.MAX_VALUE);
        }
    }

    /** Runs toward {@code end}, but stops after the cycle in which it has made that many packets. */
    void takeTurn(long end, int packetBudget) {
        for (int slot = 0; slot < stages.length; slot++) {
            Inbox inbox = stages[slot].inbox();
            inbox.refresh();
            agenda.bringForward(slot, inbox.nextCycle());
        }
        limit = end;
        long packetQuota = pool.taken() + packetBudget;
        if (mode == Mode.STEP) {
            step(packetQuota);
        } else if (stages.length > 1) {
            skip(packetQuota);
        } else {
            agenda.set(0, stages[0].tickAlone(agenda.earliest(), limit, packetQuota));
            limit = Math.min(limit, agenda.earliest());
        }
        for (int exit = 0; exit < exits.size(); exit++) {
            exits.get(exit).flush();
        }
        horizon = limit;
    }

    private void skip(long packetQuota) {
        for (int ticks = 0; agenda.earliest() < limit; ticks++) {
            now = agenda.earliest();
            int slot = agenda.first();
            agenda.set(slot, tick(slot));
            if (ticks > TICKS_PER_TURN || pool.taken() >= packetQuota) {
                limit = Math.min(limit, now + 1);
            }
        }
    }

    /** Here the agenda decides nothing but the end of a run that has no last cycle. */
    private void step(long packetQuota) {
        long ticks = 0;
        for (now = horizon; now < limit && (limit < NEVER || agenda.earliest() < NEVER); now++) {
            for (int slot = 0; slot < stages.length && !halted; slot++) {
                long next = tick(slot);
                if (next != agenda.get(slot)) {
                    agenda.set(slot, next);
                }
            }
            ticks += stages.length;
            if (ticks > TICKS_PER_TURN || pool.taken() >= packetQuota) {
                limit = Math.min(limit, now + 1);
            }
        }
    }

    private long tick(int slot) {
        ticking = slot;
        Stage stage = stages[slot];
        long next = stage.tick(now);
        assert halted || (next > now && !stage.inbox().hasArrival(now)) : stage.name() + " left work in cycle " + now;
        return Math.min(next, stage.inbox().nextCycle());
    }

    /** Lets each stage take what reaches it at the very end of the cycles done. */
    void settle(long end) {
        now = end;
        ticking = -1;
        for (Stage stage : stages) {
            stage.inbox().refresh();
            stage.settle(end);
        }
    }

    void wake(int slot, long cycle) {
        agenda.bringForward(slot, Math.max(cycle, slot > ticking ? now : now + 1));
    }

    void halt() {
        halted = true;
        limit = now;
    }
}
