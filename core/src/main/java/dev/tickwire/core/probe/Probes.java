package dev.tickwire.core.probe;

import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.packet.Attachments;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The probes of a run, and the way of each stage's records to those that need them. */
@SuppressWarnings("EnumOrdinal") // Kinds index a table.
public final class Probes {
    /** A thread hands on its records in batches of at most this many, which stay in its first-level cache. */
    static final int BATCH = 128;

    private static final Hop.Kind[] KINDS = Hop.Kind.values();

    /** One thread's records. */
    public final class Outbox {
        private final HopBatch written = new HopBatch(attachments);
        private final HopBatch toMerge = new HopBatch(attachments);
        private int writer;

        /** The batch for the records of a stage that the clock runs, and of any that it drives. */
        HopBatch batchOf(int stage) {
            if (stage != writer) {
                flush();
                writer = stage;
            }
            return written;
        }

        /** Gives what has been written to the probes that take it by stage, and keeps what the others need. */
        public void flush() {
            if (written.size() == 0) {
                return;
            }
            for (Probe probe : byStage[writer]) {
                probe.observe(writer, written);
            }
            for (int index = 0; merges && index < written.size(); index++) {
                Hop hop = written.get(index);
                if (byTime[lineOf(hop)].length > 0) {
                    toMerge.add(hop);
                }
            }
            written.clear();
        }
    }

    private final List<Probe> probes;
    private final Attachments attachments;
    /** The probes for each stage. */
    private final Probe[][] byStage;
    /** The probes for each stage and kind. */
    private final Probe[][] byTime;

    private final boolean merges;
    private final int[] drivers;
    private final List<Outbox> outboxes = new ArrayList<>();
    private final CountingSort order = new CountingSort();
    /** The records that stages further ahead than others have written, in order. */
    private final HopBatch early;

    public Probes(List<? extends Probe> probes, int stages, Attachments attachments) {
        this.probes = List.copyOf(probes);
        this.attachments = attachments;
        int lines = probes.isEmpty() ? 0 : stages * KINDS.length;
        byStage = new Probe[stages][];
        Arrays.fill(byStage, new Probe[0]);
        merges = probes.stream().anyMatch(probe -> probe.order() == Probe.Order.BY_TIME);
        byTime = new Probe[lines][];
        drivers = new int[stages];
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
     * @param driver the stage itself, or the one that drives it. Their records stay in the order written
     * @param gauges offers the stage's gauges
     */
    public HopLog open(int stage, int driver, Consumer<Gauges> gauges) {
        if (probes.isEmpty()) {
            return HopLog.UNWATCHED;
        }
        drivers[stage] = driver;
        int kinds = 0;
        boolean atOnce = false;
        Set<Probe> staged = new LinkedHashSet<>(List.of(byStage[driver]));
        for (Hop.Kind kind : KINDS) {
            List<Probe> timed = new ArrayList<>();
            for (Probe probe : probes) {
                if (probe.needs(stage, kind)) {
                    (probe.order() == Probe.Order.BY_TIME ? timed : staged).add(probe);
                    kinds |= kind.bit();
                    atOnce |= probe.order() == Probe.Order.AT_ONCE;
                }
            }
            byTime[stage * KINDS.length + kind.ordinal()] = timed.toArray(new Probe[0]);
        }
        byStage[driver] = staged.toArray(new Probe[0]);
        GaugeWatch watch = new GaugeWatch();
        if ((kinds & Hop.Kind.GAUGED.bit()) != 0) {
            gauges.accept(watch);
        }
        return new HopLog(stage, driver, kinds, atOnce, watch);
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
            order.add((hop.cycle() - base) * drivers.length + drivers[hop.stage()], index);
        }
        order.sort();
        for (int place = 0; place < size; place++) {
            Hop hop = all.get(order.index(place));
            if (hop.cycle() < horizon) {
                for (Probe probe : byTime[lineOf(hop)]) {
                    probe.observe(hop);
                }
            } else {
                early.add(hop);
            }
        }
        all.clear();
        for (int i = 0; i < probes.size(); i++) {
            probes.get(i).reached(horizon);
        }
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
}
