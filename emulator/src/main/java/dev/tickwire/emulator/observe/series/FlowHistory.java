package dev.tickwire.emulator.observe.series;

import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.collections.Keys;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.HopBatch;
import java.util.Arrays;

/**
 * The series of each flow and of all together. The packets in flight rise at one stage and fall at others, so births
 * and ends are put in order of time before they are counted.
 */
final class FlowHistory {
    /** An event is twice its cycle, plus 1 unless the sink, which ticks first, tells of it; its flow, size and kind; and its packet's age. */
    private static final int WORDS = 3;

    private static final int FLOW_SHIFT = 32;
    private static final int SIZE_SHIFT = 3;
    private static final int DELIVERY_SHIFT = 2;
    private static final int DROP_SHIFT = 1;

    final Series total;
    final Series[] flows;
    /** Whether there is one flow, whose series is the total. */
    private final boolean shared;

    private final CountingSort order = new CountingSort();
    private long[] events = new long[64 * WORDS];
    private long[] later = events.clone();
    private int size;
    /** The latest cycle in which an event has counted. */
    private long binCycle;

    FlowHistory(Series total, Series[] flows) {
        this.total = total;
        shared = flows.length == 1;
        this.flows = shared ? new Series[] {total} : flows;
    }

    /** Notes the births and ends among some records. Any stage's thread may call it. */
    synchronized void note(HopBatch hops, boolean atSink) {
        if (size + hops.size() * WORDS > events.length) {
            events = Arrays.copyOf(events, 2 * (size + hops.size() * WORDS));
            later = new long[events.length];
        }
        for (int index = 0; index < hops.size(); index++) {
            Hop hop = hops.get(index);
            long born = hop.count(Hop.Kind.CREATED);
            long dropped = hop.count(Hop.Kind.DROPPED);
            long delivered = hop.count(Hop.Kind.DELIVERED);
            events[size] = 2 * hop.cycle() + (atSink ? 0 : 1);
            events[size + 1] = ((long) hop.flow() << FLOW_SHIFT)
                    | ((long) hop.size() << SIZE_SHIFT)
                    | (delivered << DELIVERY_SHIFT)
                    | (dropped << DROP_SHIFT)
                    | born;
            events[size + 2] = hop.cycle() - hop.born();
            size += WORDS * (int) (born + dropped + delivered);
        }
    }

    /** Counts the events of the cycles before the horizon, all of which have been noted. */
    synchronized void countUntil(long horizon) {
        int kept = 0;
        order.clear();
        for (int event = 0; event < size; event += WORDS) {
            if (events[event] / 2 < horizon) {
                order.add(events[event], event);
            } else {
                System.arraycopy(events, event, later, kept, WORDS);
                kept += WORDS;
            }
        }
        order.sort();
        for (int place = 0; place < order.size(); place++) {
            int event = order.index(place);
            count(total, event);
            if (!shared) {
                count(flows[(int) (events[event + 1] >>> FLOW_SHIFT)], event);
            }
        }
        System.arraycopy(later, 0, events, 0, kept);
        size = kept;
    }

    void finish(long endCycle) {
        total.finish(binCycle, endCycle);
        for (int flow = 0; !shared && flow < flows.length; flow++) {
            flows[flow].finish(binCycle, endCycle);
        }
    }

    /**
     * A packet delivered in a cycle ended in the one before, and counts there, as it does at the end of a run; unless
     * a packet has already been made in its cycle, in answer to another.
     */
    private void count(Series series, int event) {
        long now = events[event] >>> 1;
        long facts = events[event + 1];
        long delivered = (facts >> DELIVERY_SHIFT) & 1;
        binCycle = Keys.greater(binCycle, now - delivered);
        series.count(
                binCycle,
                now,
                (int) facts >>> SIZE_SHIFT,
                facts & 1,
                delivered,
                (facts >> DROP_SHIFT) & 1,
                events[event + 2]);
    }
}
