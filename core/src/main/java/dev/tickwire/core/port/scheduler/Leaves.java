package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.Metrics;
import java.util.Arrays;

/** How the port's queues, the leaves, fall under the queues of one scheduler in a tree, which are its slots. */
final class Leaves {
    private final int first;
    private final int[] firstOfSlot;
    private final int[] slotOf;
    private final long[] packets;
    private long allPackets;

    /** The leaves are numbered on from {@code first}, and each slot has {@code widths[slot]} of them. */
    Leaves(int first, int[] widths) {
        this.first = first;
        firstOfSlot = new int[widths.length];
        slotOf = new int[Arrays.stream(widths).sum()];
        packets = new long[slotOf.length];
        for (int slot = 0, next = 0; slot < widths.length; next += widths[slot++]) {
            firstOfSlot[slot] = first + next;
            Arrays.fill(slotOf, next, next + widths[slot], slot);
        }
    }

    int count() {
        return slotOf.length;
    }

    int slotOf(int leaf) {
        return slotOf[leaf - first];
    }

    int firstOf(int slot) {
        return firstOfSlot[slot];
    }

    int widthOf(int slot) {
        return (slot + 1 < firstOfSlot.length ? firstOfSlot[slot + 1] : first + count()) - firstOfSlot[slot];
    }

    void add(int leaf, int change) {
        packets[leaf - first] += change;
        allPackets += change;
    }

    boolean isEmpty() {
        return allPackets == 0;
    }

    boolean isEmpty(int leaf) {
        return packets[leaf - first] == 0;
    }

    /** The report as the scheduler over these slots sees it. A slot's figures go to its first leaf. */
    MetricSink bySlot(MetricSink report) {
        return new MetricSink() {
            @Override
            public long end() {
                return report.end();
            }

            @Override
            public long measuredCycles() {
                return report.measuredCycles();
            }

            @Override
            public Metrics stage() {
                return report.stage();
            }

            @Override
            public Metrics queue(int slot) {
                return report.queue(firstOf(slot));
            }

            @Override
            public Metrics flow(int flow) {
                return report.flow(flow);
            }

            @Override
            public void warn(String message) {
                report.warn(message);
            }
        };
    }
}
