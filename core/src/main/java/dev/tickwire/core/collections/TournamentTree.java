package dev.tickwire.core.collections;

import static dev.tickwire.core.math.Cycles.NEVER;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An agenda that is a tournament tree. Unlike a heap's, an update's path does not depend on the values, so it runs without a
 * branch to mispredict and its loads overlap. A node is one word, the winner's cycle above its slot, so a match is one
 * subtraction. Once a cycle is too late to fit, which takes 2^40 or more, matches look the cycles up instead.
 *
 * <p>A small one tries a {@link Crowd} now and then, and leaves the tree alone for as long as that pays.
 */
public final class TournamentTree implements Agenda {
    private static final int CHANGES_BETWEEN_TRIALS = 4096;

    private final int slotBits;
    private final long latestThatFits;
    private final long[] cycles;

    /** Node 1 is the root, and the second half are the leaves. */
    private final long[] nodes;

    private final @Nullable Crowd crowd;

    /** How many more changes the tree takes before the crowd is tried. Negative while the crowd has them. */
    private int changesInTree = CHANGES_BETWEEN_TRIALS;

    private boolean outgrown;
    private long earliest = NEVER;
    private int first;

    /** Every slot starts at {@link Cycles#NEVER}. */
    public TournamentTree(int slotCount) {
        slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, slotCount - 1));
        latestThatFits = Long.MAX_VALUE >>> slotBits;
        cycles = new long[1 << slotBits];
        nodes = new long[2 * cycles.length];
        crowd = cycles.length >= Crowd.LEAST_SLOTS && cycles.length <= Crowd.MOST_SLOTS ? new Crowd(cycles) : null;
        Arrays.fill(cycles, NEVER);
        for (int node = nodes.length - 1; node > 0; node--) {
            nodes[node] = node >= cycles.length ? entry(node - cycles.length, NEVER) : nodes[2 * node];
        }
    }

    @Override
    public long earliest() {
        return earliest;
    }

    @Override
    public int first() {
        return first;
    }

    public long get(int slot) {
        return cycles[slot];
    }

    @Override
    public void set(int slot, long cycle) {
        cycles[slot] = cycle;
        if (crowd == null || changesInTree > 0) {
            changesInTree--;
            play(slot, cycle);
        } else if (follow(crowd, slot, cycle)) {
            earliest = crowd.earliest();
            first = crowd.first();
        } else {
            changesInTree = CHANGES_BETWEEN_TRIALS;
            for (int each = 0; each < cycles.length; each++) {
                play(each, cycles[each]);
            }
        }
    }

    private boolean follow(Crowd trial, int slot, long cycle) {
        if (changesInTree == 0) {
            changesInTree--;
            trial.begin();
        }
        return trial.follow(slot, cycle);
    }

    /** Brings the tree up to date with a slot's cycle. */
    private void play(int slot, long cycle) {
        // NEVER is stored as the latest cycle that fits; adding 1 to it wraps round.
        if (outgrown || cycle + 1 > latestThatFits) {
            outgrown = true;
            first = replayByLookUp(slot);
        } else {
            first = replay(slot, entry(slot, cycle));
        }
        earliest = cycles[first];
    }

    /** Sets a slot's cycle if that makes it earlier. */
    public void bringForward(int slot, long cycle) {
        if (cycle < get(slot)) {
            set(slot, cycle);
        }
    }

    private long entry(int slot, long cycle) {
        return ((cycle & latestThatFits) << slotBits) | slot;
    }

    private int slotOf(long entry) {
        return (int) entry & (cycles.length - 1);
    }

    /** Plays the matches from a leaf to the root, and returns the winner. The masks spare the checks of bounds. */
    private int replay(int slot, long entry) {
        long[] tree = nodes;
        int mask = tree.length - 1;
        long best = entry;
        for (int node = cycles.length + slot; node > 1; node >>= 1) {
            tree[node & mask] = best;
            best = Keys.lesser(best, tree[(node ^ 1) & mask]);
        }
        return slotOf(best);
    }

    private int replayByLookUp(int slot) {
        int winner = slot;
        for (int node = cycles.length + slot; node > 1; node >>= 1) {
            nodes[node] = winner;
            int rival = slotOf(nodes[node ^ 1]);
            if (cycles[rival] < cycles[winner] || (cycles[rival] == cycles[winner] && rival < winner)) {
                winner = rival;
            }
        }
        return winner;
    }
}
