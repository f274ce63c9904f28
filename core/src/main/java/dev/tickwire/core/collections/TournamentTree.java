package dev.tickwire.core.collections;

import static dev.tickwire.core.math.Cycles.NEVER;

import java.util.Arrays;

/**
 * A cycle for each of a fixed number of slots, with the earliest always at hand. Equal cycles go to the lowest slot.
 *
 * <p>Unlike a heap's, an update's path does not depend on the values, so it runs without a branch to mispredict. A node
 * is one word, the winner's cycle above its slot, so a match is one subtraction. Once a cycle is too late to fit, which
 * takes 2^40 or more, matches look the cycles up instead.
 */
public final class TournamentTree {
    private final int slotBits;
    private final long latestThatFits;
    private final long[] cycles;
    /** Node 1 is the root, and the second half are the leaves. */
    private final long[] nodes;

    private boolean outgrown;
    private long earliest = NEVER;
    private int first;

    /** Every slot starts at NEVER. */
    public TournamentTree(int slotCount) {
        slotBits = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, slotCount - 1));
        latestThatFits = Long.MAX_VALUE >>> slotBits;
        cycles = new long[1 << slotBits];
        nodes = new long[2 * cycles.length];
        Arrays.fill(cycles, NEVER);
        for (int node = nodes.length - 1; node > 0; node--) {
            nodes[node] = node >= cycles.length ? entry(node - cycles.length, NEVER) : nodes[2 * node];
        }
    }

    public long earliest() {
        return earliest;
    }

    /** The slot that has the earliest cycle, if that is not NEVER. */
    public int first() {
        return first;
    }

    public long get(int slot) {
        return cycles[slot];
    }

    /** Sets a slot's cycle, which must not be negative. */
    public void set(int slot, long cycle) {
        cycles[slot] = cycle;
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
