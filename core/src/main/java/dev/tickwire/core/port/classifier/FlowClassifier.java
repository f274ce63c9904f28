package dev.tickwire.core.port.classifier;

import dev.tickwire.core.packet.Packet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each member of a flow a queue of its own, or lets several or all of them share one. A network has thousands of
 * ports that are cold in the cache, so it is one array, sized by the flows that pass.
 */
public final class FlowClassifier implements Classifier {
    /**
     * The queues of one flow.
     *
     * @param passing the members that come this way and have a queue each, or null if all come
     */
    public record Entry(
            int flow,
            int firstQueue,
            int membersPerQueue,
            @Nullable BitSet passing) {
        /** Divides all members evenly, in order, among that many queues. */
        public static Entry of(int flow, int members, int firstQueue, int queues) {
            return new Entry(flow, firstQueue, queues == 1 ? ALL : members / queues, null);
        }
    }

    private static final int ALL = Integer.MAX_VALUE;
    private static final int EMPTY = -1;
    private static final int SLOT_INTS = 3;
    private static final int GOLDEN_RATIO = 0x9e3779b9;

    private final int slots;

    /**
     * A hash table with linear probing, and then the sets of members. A slot holds a flow, its first queue, and either
     * the members per queue or minus the offset of its set. A set has, for each 32 members, their bits and the queue of
     * the first that passes.
     */
    private final int[] table;

    public FlowClassifier(List<Entry> entries) {
        slots = entries.size() + entries.size() / 2 + 1;
        int end = SLOT_INTS * slots;
        int length = end;
        for (Entry entry : entries) {
            length += entry.passing() == null ? 0 : 2 * ((entry.passing().length() + 31) / 32);
        }
        table = new int[length];
        Arrays.fill(table, 0, end, EMPTY);
        for (Entry entry : entries) {
            int at = find(entry.flow());
            table[at] = entry.flow();
            table[at + 1] = entry.firstQueue();
            table[at + 2] = entry.passing() == null ? entry.membersPerQueue() : -end;
            if (entry.passing() != null) {
                end = writeSet(entry.passing(), entry.firstQueue(), end);
            }
        }
    }

    private int writeSet(BitSet members, int firstQueue, int offset) {
        long[] words = members.toLongArray();
        int queue = firstQueue;
        int at = offset;
        for (int first = 0; first < members.length(); first += 32) {
            int bits = (int) (words[first / 64] >>> (first % 64));
            table[at++] = bits;
            table[at++] = queue;
            queue += Integer.bitCount(bits);
        }
        return at;
    }

    @Override
    public int queueOf(Packet packet) {
        return queueOf(packet.flow, packet.member);
    }

    /** The queue of a member that comes this way. */
    public int queueOf(int flow, int member) {
        int at = find(flow);
        int sharing = table[at + 2];
        if (sharing > 0) {
            return table[at + 1] + (sharing == 1 ? member : sharing == ALL ? 0 : member / sharing);
        }
        int word = 2 * (member >>> 5) - sharing;
        return table[word + 1] + Integer.bitCount(table[word] & ((1 << member) - 1));
    }

    /** The offset of the flow's slot, or of the empty one that it would take. */
    private int find(int flow) {
        int at = SLOT_INTS * (int) ((Integer.toUnsignedLong(flow * GOLDEN_RATIO) * slots) >>> 32);
        while (table[at] != flow && table[at] != EMPTY) {
            at = (at == 0 ? SLOT_INTS * slots : at) - SLOT_INTS;
        }
        return at;
    }
}
