package dev.tickwire.core.transport;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Quantities;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.RandomStream;
import java.util.List;

/**
 * When a member begins its transfers.
 *
 * @param transfers how many, or {@link #UNLIMITED}
 */
record Repetition(long transfers, long thinkCycles, Distribution distribution, long staggerCycles) {
    /** How think times vary. */
    enum Distribution {
        EXPONENTIAL,
        FIXED
    }

    static final long UNLIMITED = Long.MAX_VALUE;
    private static final String COUNT_TEXT = "a number from 1 up, or unlimited";
    static final Param<Long> TRANSFERS = Param.custom(
            "transfers",
            "How many files or pages each flow fetches, each on a new connection",
            COUNT_TEXT,
            Repetition::count);
    static final Param<Long> THINK = Param.time("think", "The mean pause between one transfer and the next");
    private static final Param<Distribution> DISTRIBUTION = Param.choice(
                    "think_distribution", "How the pauses vary", Distribution.class)
            .orElse("exponential");
    private static final Param<Long> STAGGER = Param.time(
                    "stagger", "Each flow begins at a random time within this long of `start`")
            .orElse("0");

    /** The keys, with a source's own defaults for {@link #TRANSFERS} and {@link #THINK}. */
    static List<Param<?>> params(Param<Long> transfers, Param<Long> think) {
        return List.of(transfers, think, DISTRIBUTION, STAGGER);
    }

    static Repetition of(Settings settings, long transfers, long thinkCycles) {
        return new Repetition(transfers, thinkCycles, settings.get(DISTRIBUTION), settings.get(STAGGER));
    }

    private static long count(String text) {
        if (Names.same(text, "unlimited")) {
            return UNLIMITED;
        }
        long count = Quantities.integer(text);
        if (count < 1) {
            throw new IllegalArgumentException("found " + Names.quote(text) + "; expected " + COUNT_TEXT);
        }
        return count;
    }

    long firstPause(RandomStream random) {
        return (long) (random.nextDouble() * (double) staggerCycles);
    }

    long nextPause(RandomStream random) {
        return distribution == Distribution.FIXED
                ? thinkCycles
                : Math.min(Cycles.LAST, Math.round(random.nextExponential() * (double) thinkCycles));
    }
}
