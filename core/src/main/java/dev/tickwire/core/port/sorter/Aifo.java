package dev.tickwire.core.port.sorter;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import java.util.List;

/**
 * AIFO (Yu et al. 2021): one FIFO that sorts nothing, but refuses the packets that a PIFO would push out. With c of its
 * C places taken, it admits a packet if its rank's quantile among recent arrivals is at most (C − c) / ((1 − k)·C).
 *
 * <p>The quantile is the share of the window, the packet's own sample included, that is less than the rank. A full FIFO
 * admits nothing. The authors' simulator takes the quantile before the sample, and requires it to be below the limit
 * unless c is at most k·C.
 */
final class Aifo implements Sorter {
    private enum Rule {
        PAPER,
        SIMULATOR
    }

    private static final Param<Rule> RULE = Param.choice(
                    "rule", "Whether the quantile includes the packet's own sample, or is taken before it", Rule.class)
            .orElse("paper");
    private static final Param<Long> LENGTH = Param.integer("length", "C, the packets that the FIFO holds")
            .between(1, 1 << 24)
            .orElse("20");
    private static final Param<Fraction> HEADROOM = Param.number(
                    "headroom", "k, the share of the FIFO that admits any tag")
            .between(0, 1)
            .orElse("0.1");
    private static final Param<Long> WINDOW = Param.integer("window", "How many recent tags give the quantile")
            .between(1, 4096)
            .orElse("20");
    private static final Param<Long> SAMPLE_EVERY = Param.integer(
                    "sample_every", "One arrival in this many enters the window")
            .between(1, 1 << 20)
            .orElse("1");
    static final Algorithm<SorterDesign.Factory> TYPE = new Algorithm<>(
            "aifo",
            "One FIFO, with admission by the quantile of the tag",
            List.of(LENGTH, HEADROOM, WINDOW, SAMPLE_EVERY, RULE),
            settings -> new Design(
                    settings.get(LENGTH),
                    settings.get(HEADROOM),
                    settings.get(WINDOW).intValue(),
                    settings.get(SAMPLE_EVERY),
                    settings.get(RULE)));

    private record Design(long length, Fraction headroom, int window, long sampleEvery, Rule rule)
            implements SorterDesign {
        @Override
        public Sorter create(Needs needs) {
            return new Aifo(this);
        }

        @Override
        public long stateBits(long entries, int tagBits, int pointerBits) {
            return 2L * pointerBits + (long) window * tagBits;
        }

        @Override
        public boolean refusesPackets() {
            return true;
        }
    }

    private static final long MAX_DENOMINATOR = 1 << 20;

    private final Design design;
    private final PacketQueues fifo = new PacketQueues(1);
    private final long[] window;

    /** (1 − k)·C as a ratio, so that the comparison is exact. */
    private final long guardedNumerator;

    private final long guardedDenominator;
    private long arrivals;
    private long samples;
    private long held;

    private Aifo(Design design) {
        this.design = design;
        window = new long[design.window()];
        Fraction guarded =
                Fraction.ONE.minus(design.headroom()).times(design.length()).limitedTo(MAX_DENOMINATOR);
        guardedNumerator = guarded.numerator().longValueExact();
        guardedDenominator = guarded.denominator().longValueExact();
    }

    @Override
    public boolean admits(long rank) {
        long room = design.length() - held;
        if (design.rule() == Rule.PAPER) {
            sample(rank);
            return room > 0 && excess(rank, room) <= 0;
        }
        boolean passes = samples == 0 || guardedNumerator <= room * guardedDenominator || excess(rank, room) < 0;
        sample(rank);
        return room > 0 && passes;
    }

    private void sample(long rank) {
        if (arrivals++ % design.sampleEvery() == 0) {
            window[(int) (samples++ % window.length)] = rank;
        }
    }

    /** It has the sign of the rank's quantile less the limit. */
    private long excess(long rank, long room) {
        int known = (int) Math.min(samples, window.length);
        int lesser = 0;
        for (int i = 0; i < known; i++) {
            if (window[i] - rank < 0) {
                lesser++;
            }
        }
        return lesser * guardedNumerator - known * room * guardedDenominator;
    }

    @Override
    public void restart() {
        arrivals = 0;
        samples = 0;
    }

    @Override
    public boolean isEmpty() {
        return held == 0;
    }

    @Override
    public void add(Packet packet) {
        fifo.add(0, packet);
        held++;
    }

    @Override
    public Packet remove() {
        held--;
        return fifo.remove(0);
    }
}
