package dev.tickwire.core.engine;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.packet.PacketDepot;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * Passes stretches of cycles down the chain of islands, on one thread or on several. Each thread takes a run of
 * neighbouring islands. Results do not depend on where the chain is cut, so between legs the islands are timed, and
 * the chain is cut afresh.
 */
final class Relay {
    private static final int FIRST_LEG_TURNS = 256;
    private static final int MAX_LEG_TURNS = 1 << 20;
    private static final int TIMED_TURNS = 64;

    /** How many turns the first thread may be ahead of the last. It bounds the packets waiting in rings. */
    private static final int LEAD_TURNS = 4;

    private final List<Island> islands;
    private final Island front;
    private final PacketDepot depot;
    private final int threads;
    private final int packetsPerTurn;
    private Cuts cuts;
    private long lastPacketToTurnAt;
    private int legTurns = FIRST_LEG_TURNS;

    Relay(List<Island> islands, PacketDepot depot, int threads, int packetsPerTurn) {
        this.islands = islands;
        this.depot = depot;
        this.threads = Math.min(threads, islands.size());
        this.packetsPerTurn = packetsPerTurn;
        front = islands.get(0);
        cuts = Cuts.fair(new long[islands.size()], this.threads);
    }

    /**
     * Runs up to a cycle, but takes no turn that could pass the limit on packets made. Returns false if told to stop.
     */
    boolean run(long end, long packetLimit, LongPredicate proceed) {
        lastPacketToTurnAt = packetLimit - packetsPerTurn;
        while (hasWork(end)) {
            if (!(threads == 1 ? runTurn(end, proceed) : runLeg(end, proceed))) {
                return false;
            }
            if (threads > 1 && hasWork(end)) {
                legTurns = Math.min(4 * legTurns, MAX_LEG_TURNS);
                cuts = Cuts.fair(timeIslands(end), threads);
            }
        }
        return true;
    }

    private boolean hasWork(long end) {
        return front.horizon() < end && !front.isHalted() && front.pool().taken() < lastPacketToTurnAt;
    }

    private boolean runTurn(long end, LongPredicate proceed) {
        if (!proceed.test(front.horizon())) {
            return false;
        }
        front.takeTurn(end, packetsPerTurn);
        advance(1, islands.size(), front.horizon());
        return true;
    }

    /** Runs a few turns on this thread alone, where no island pays for a hand-over, and times each island. */
    private long[] timeIslands(long end) {
        long[] busyNanos = new long[islands.size()];
        islands.forEach(island -> island.pool().moveTo(0));
        for (int turn = 0; turn < TIMED_TURNS && hasWork(end); turn++) {
            for (int i = 0; i < islands.size(); i++) {
                long began = System.nanoTime();
                if (i == 0) {
                    front.takeTurn(end, packetsPerTurn);
                } else {
                    islands.get(i).advanceTo(front.horizon());
                }
                busyNanos[i] += System.nanoTime() - began;
            }
        }
        return busyNanos;
    }

    private void assignThreads() {
        for (int thread = 0; thread < threads; thread++) {
            for (Island island : islands.subList(cuts.start(thread), cuts.start(thread + 1))) {
                island.pool().clear();
                island.pool().moveTo(thread);
            }
        }
        depot.clear();
    }

    /** Runs some turns on all threads, and leaves every island at the same cycle. Returns false if told to stop. */
    private boolean runLeg(long end, LongPredicate proceed) {
        assignThreads();
        Baton first = new Baton(front.horizon());
        Baton last = first;
        for (int thread = 1; thread < threads; thread++) {
            last = startFollower(last, cuts.start(thread), cuts.start(thread + 1));
        }
        long[] recent = new long[LEAD_TURNS];
        try {
            for (int turn = 0; turn < legTurns && hasWork(end) && last.awaitCycle(recent[turn % LEAD_TURNS]); turn++) {
                if (!proceed.test(front.horizon())) {
                    return false;
                }
                front.takeTurn(end, packetsPerTurn);
                advance(1, cuts.start(1), front.horizon());
                recent[turn % LEAD_TURNS] = front.horizon();
                first.reach(front.horizon());
            }
            return true;
        } finally {
            first.finish(null);
            last.awaitFinish();
        }
    }

    private Baton startFollower(Baton leader, int from, int to) {
        Baton own = new Baton(leader.cycle());
        Thread thread = new Thread(
                () -> {
                    while (own.cycle() < NEVER && leader.awaitCycle(own.cycle() + 1)) {
                        long cycle = leader.cycle();
                        advance(from, to, cycle);
                        own.reach(cycle);
                    }
                    leader.awaitFinish();
                    own.finish(null);
                },
                "tickwire-stages");
        thread.setUncaughtExceptionHandler((failed, failure) -> own.finish(failure));
        thread.setDaemon(true);
        thread.start();
        return own;
    }

    private void advance(int from, int to, long cycle) {
        for (int i = from; i < to; i++) {
            islands.get(i).advanceTo(cycle);
        }
    }
}
