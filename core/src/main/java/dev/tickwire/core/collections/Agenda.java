package dev.tickwire.core.collections;

import static dev.tickwire.core.math.Cycles.NEVER;

import java.util.Arrays;

/**
 * A cycle for each of a fixed number of slots, from which those due before a limit are visited in order of slot. It is
 * a tree of minima with sixteen children to a node, so a visit costs a plain scan when most slots are due, and
 * O(log n) when few are.
 *
 * <pre>{@code
 * for (int slot = agenda.firstDue(limit); slot != Agenda.NONE; slot = agenda.nextDue(slot, limit)) {
 *     agenda.putOff(slot, ...);
 * }
 * }</pre>
 */
public final class Agenda {
    public static final int NONE = -1;

    private static final int BLOCK_BITS = 4;
    private static final int BLOCK = 1 << BLOCK_BITS;

    /** The slots' cycles, then the least of each block of them, and so on up to a level of one block. */
    private final long[][] levels;

    private final long[] cycles;
    private long earliest = NEVER;

    /** Every slot starts at NEVER. */
    public Agenda(int slots) {
        int depth = 1;
        for (int size = slots; size > BLOCK; size = blocksOf(size)) {
            depth++;
        }
        levels = new long[depth][];
        for (int level = 0, size = slots; level < depth; level++, size = blocksOf(size)) {
            levels[level] = new long[size];
            Arrays.fill(levels[level], NEVER);
        }
        cycles = levels[0];
    }

    private static int blocksOf(int size) {
        return (size + BLOCK - 1) >> BLOCK_BITS;
    }

    /** The earliest cycle of all. It is up to date except during a visit. */
    public long earliest() {
        return earliest;
    }

    public long get(int slot) {
        return cycles[slot];
    }

    /** Sets a slot's cycle if that makes it earlier. A visit under way finds the slot if it has not yet passed it. */
    public void bringForward(int slot, long cycle) {
        int node = slot;
        for (long[] level : levels) {
            if (level[node] <= cycle) {
                return;
            }
            level[node] = cycle;
            node >>= BLOCK_BITS;
        }
        earliest = Keys.lesser(earliest, cycle);
    }

    /** Gives the slot that is being visited a later cycle. */
    public void putOff(int slot, long cycle) {
        cycles[slot] = cycle;
    }

    /** Begins a visit, which must go on until {@link #NONE}. */
    public int firstDue(long limit) {
        return earliest < limit ? search(levels.length - 1, 0, 0, limit) : NONE;
    }

    public int nextDue(int slot, long limit) {
        int next = slot + 1;
        boolean inBlock = (next & (BLOCK - 1)) != 0 && next < cycles.length;
        return inBlock && cycles[next] < limit ? next : search(0, slot >> BLOCK_BITS, next, limit);
    }

    /** Walks on from a node of a block, and works out the least of each block as it leaves it. */
    private int search(int firstLevel, int firstBlock, int firstNode, long limit) {
        int level = firstLevel;
        int block = firstBlock;
        int node = firstNode;
        while (true) {
            long[] nodes = levels[level];
            int end = Math.min(nodes.length, (block + 1) << BLOCK_BITS);
            while (node < end && nodes[node] >= limit) {
                node++;
            }
            if (node < end) {
                if (level-- == 0) {
                    return node;
                }
                block = node;
                node <<= BLOCK_BITS;
            } else if (++level < levels.length) {
                levels[level][block] = least(nodes, block << BLOCK_BITS, end);
                node = block + 1;
                block >>= BLOCK_BITS;
            } else {
                earliest = least(nodes, 0, end);
                return NONE;
            }
        }
    }

    private static long least(long[] nodes, int from, int end) {
        long least = NEVER;
        for (int node = from; node < end; node++) {
            least = Keys.lesser(least, nodes[node]);
        }
        return least;
    }
}
