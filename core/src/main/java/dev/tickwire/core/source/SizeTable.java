package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RandomStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Sizes drawn from a list, each with a weight. */
final class SizeTable implements Sizes {
    private static final Param<List<Long>> SIZES =
            Param.size("sizes", "The sizes").between(1, Sizes.MAX).list();
    private static final Param<List<Fraction>> WEIGHTS = Param.number("weights", "How often each size occurs")
            .positive()
            .list()
            .optional("all alike");
    static final Algorithm<Factory> TYPE =
            new Algorithm<>("table", "Sizes from a list, with weights", List.of(SIZES, WEIGHTS), SizeTable::create);
    static final Algorithm<Factory> IMIX = new Algorithm<>(
            "imix",
            "The simple Internet mix of frames: 64, 594 and 1,518 bytes, as 7:4:1",
            List.of(),
            settings ->
                    new SizeTable(List.of(64L, 594L, 1518L), List.of(Fraction.of(7), Fraction.of(4), Fraction.ONE)));

    private final long[] sizes;
    private final double[] cumulative;
    private final Fraction mean;

    private SizeTable(List<Long> sizes, List<Fraction> weights) {
        this.sizes = sizes.stream().mapToLong(Long::longValue).toArray();
        cumulative = new double[sizes.size()];
        Fraction total = weights.stream().reduce(Fraction.ZERO, Fraction::plus);
        Fraction weightSoFar = Fraction.ZERO;
        Fraction bytes = Fraction.ZERO;
        for (int i = 0; i < sizes.size(); i++) {
            weightSoFar = weightSoFar.plus(weights.get(i));
            bytes = bytes.plus(weights.get(i).times(sizes.get(i)));
            cumulative[i] = weightSoFar.dividedBy(total).doubleValue();
        }
        mean = bytes.dividedBy(total);
    }

    private static Sizes create(Settings settings) {
        List<Long> sizes = settings.get(SIZES);
        if (sizes.isEmpty()) {
            throw settings.error(SIZES, "the list of sizes is empty; write for example [64 B, 1500 B]");
        }
        List<Fraction> weights = settings.find(WEIGHTS).orElse(Collections.nCopies(sizes.size(), Fraction.ONE));
        if (weights.size() != sizes.size()) {
            throw settings.error(
                    WEIGHTS, weights.size() + " weights for " + sizes.size() + " sizes; give one for each size");
        }
        return new SizeTable(sizes, weights);
    }

    @Override
    public long next(RandomStream random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble());
        return sizes[found >= 0 ? found + 1 : -found - 1];
    }

    @Override
    public Fraction mean() {
        return mean;
    }

    @Override
    public long largest() {
        return Arrays.stream(sizes).max().orElseThrow();
    }
}
