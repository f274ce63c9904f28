package dev.tickwire.core.probe;

import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.packet.Attachments;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The probes of a run, and the way of each stage's records to those that need them. */
@SuppressWarnings("EnumOrdinal") // Kinds are the bits of a mask.
public final class Probes {
    /** A thread hands on its records in batches of at most this many, which stay in its first-level cache. */
    static final int BATCH = 128;

    private static final Hop.Kind[] KINDS = Hop.Kind.values();

    /** One thread's records. */
    public final class Outbox {
        final HopBatch written = new HopBatch(attachments);
        private final HopBatch toMerge = new HopBatch(attachments);

        /** Gives what has been written to the probes that take it by stage, and keeps what the others need. */
        public void flush() {
            for (int index = 0; index < written.size(); index++) {
                Hop hop = written.get(index);
                int line = lineOf(hop);
                tell(byStage[line], hop);
                if (byTime[line].length > 0) {
                    toMerge.add(hop);
                }
            }
            written.clear();
        }
    }

    private final List<Probe> probes;
    private final Attachments attachments;
    /** The probes for each stage and kind. */
    private final Probe[][] byStage;

    private final Probe[][] byTime;
    private final int[] mergeRanks;
    private final List<Outbox> outboxes = new ArrayList<>();
    private final CountingSort order = new CountingSort();
    /** The records that stages further ahead than others have written, in order. */
    private final HopBatch early;

    public Probes(List<? extends Probe> probes, int stages, Attachments attachments) {
        this.probes = List.copyOf(probes);
        this.attachments = attachments;
        int lines = probes.isEmpty() ? 0 : stages * KINDS.length;
        byStage = new Probe[lines][];
        byTime = new Probe[lines][];
        mergeRanks = new int[stages];
        early = new HopBatch(attachments);
    }

    public boolean isEmpty() {
        return probes.isEmpty();
    }

    public Outbox newOutbox() {
        Outbox outbox = new Outbox();
        outboxes.add(outbox);
        return outbox;
    }

    /**
     * Opens a stage's log.
     *
     * @param mergeRank the place of its records among those of one cycle. Stages that share a rank share a thread, and
     *     their records stay in the order written
     * @param gauges offers the stage's gauges
     */
    public HopLog open(int stage, int mergeRank, Consumer<Gauges> gauges) {
        if (probes.isEmpty()) {
            return HopLog.UNWATCHED;
        }
        mergeRanks[stage] = mergeRank;
        int kinds = 0;
        boolean atOnce = false;
        for (Hop.Kind kind : KINDS) {
            List<Probe> timed = new ArrayList<>();
            List<Probe> staged = new ArrayList<>();
            for (Probe probe : probes) {
                if (probe.needs(stage, kind)) {
                    (probe.order() == Probe.Order.BY_TIME ? timed : staged).add(probe);
                    kinds |= 1 << kind.ordinal();
                    atOnce |= probe.order() == Probe.Order.AT_ONCE;
                }
            }
            byTime[stage * KINDS.length + kind.ordinal()] = timed.toArray(new Probe[0]);
            byStage[stage * KINDS.length + kind.ordinal()] = staged.toArray(new Probe[0]);
        }
        GaugeWatch watch = new GaugeWatch();
        if ((kinds & (1 << Hop.Kind.GAUGED.ordinal())) != 0) {
            gauges.accept(watch);
        }
        return new HopLog(stage, kinds, atOnce, watch);
    }

    /**
     * Gives the probes that need the order of time all records of the cycles before {@code horizon}, which every stage
     * must have done. No stage may be running, and the records kept must span less than 2^40 cycles.
     */
    public void mergeUntil(long horizon) {
        for (int i = 0; i < outboxes.size(); i++) {
            outboxes.get(i).flush();
        }
        HopBatch all = outboxes.get(0).toMerge;
        int fresh = all.size();
        for (int i = 1; i < outboxes.size(); i++) {
            fresh = moveAll(outboxes.get(i).toMerge, all);
        }
        // Earlier records are sorted first, so that they keep their place among equals.
        int size = moveAll(early, all);
        long base = size == 0 ? 0 : all.get(0).cycle() - (1L << 40);
        order.clear();
        for (int i = 0; i < size; i++) {
            int index = i < size - fresh ? fresh + i : i - (size - fresh);
            Hop hop = all.get(index);
            order.add((hop.cycle() - base) * mergeRanks.length + mergeRanks[hop.stage()], index);
        }
        order.sort();
        for (int place = 0; place < size; place++) {
            Hop hop = all.get(order.index(place));
            if (hop.cycle() < horizon) {
                tell(byTime[lineOf(hop)], hop);
            } else {
                early.add(hop);
            }
        }
        all.clear();
    }

    private static int moveAll(HopBatch from, HopBatch to) {
        for (int index = 0; index < from.size(); index++) {
            to.add(from.get(index));
        }
        from.clear();
        return to.size();
    }

    private static int lineOf(Hop hop) {
        return hop.stage() * KINDS.length + hop.kind().ordinal();
    }

    private static void tell(Probe[] listeners, Hop hop) {
        for (Probe probe : listeners) {
            probe.observe(hop);
        }
    }
}
