package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.run.result.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a figure must meet. Any of its limits may be set; with none, the figure is only shown. */
final class Tolerance {
    private static final Param<Fraction> WITHIN = limit("within", "The share by which it may miss the published value")
            .between(0, 1);
    private static final Param<Fraction> PLUS_MINUS =
            limit("plus_minus", "The amount by which it may miss the published value");
    private static final Param<Fraction> ABOVE = limit("above", "It must be greater than this");
    private static final Param<Fraction> BELOW = limit("below", "It must be less than this");
    private static final Param<Fraction> AT_LEAST = limit("at_least", "It must not be less than this");
    private static final Param<Fraction> AT_MOST = limit("at_most", "It must not be greater than this");
    static final List<Param<?>> KEYS = List.of(WITHIN, PLUS_MINUS, ABOVE, BELOW, AT_LEAST, AT_MOST);

    /** Where a value and its interval lie. */
    enum Fit {
        UNLIMITED,
        INSIDE,
        MEAN_INSIDE,
        MEAN_OUTSIDE,
        OUTSIDE;

        boolean misses() {
            return this == MEAN_OUTSIDE || this == OUTSIDE;
        }
    }

    private final Settings figure;
    private final List<String> words = new ArrayList<>();

    /** Each limits one side. */
    private final List<DoublePredicate> tests = new ArrayList<>();

    Tolerance(Settings figure, double published) {
        this.figure = figure;
        if (Double.isNaN(published) && (figure.given(WITHIN) || figure.given(PLUS_MINUS))) {
            throw figure.error("`within` and `plus_minus` need a value to compare with; add `published`");
        }
        figure.find(WITHIN)
                .map(Fraction::doubleValue)
                .ifPresent(share -> around(published, share * Math.abs(published), Digits.of(100 * share) + "%"));
        figure.find(PLUS_MINUS)
                .map(Fraction::doubleValue)
                .ifPresent(limit -> around(published, limit, Digits.of(limit)));
        add(ABOVE, "> ", limit -> value -> value > limit);
        add(AT_LEAST, ">= ", limit -> value -> value >= limit);
        add(BELOW, "< ", limit -> value -> value < limit);
        add(AT_MOST, "<= ", limit -> value -> value <= limit);
    }

    private static Param<Fraction> limit(String name, String meaning) {
        return Param.number(name, meaning).optional("no such limit");
    }

    private void add(Param<Fraction> key, String sign, Function<Double, DoublePredicate> test) {
        figure.find(key).map(Fraction::doubleValue).ifPresent(limit -> {
            words.add(sign + Digits.of(limit));
            tests.add(test.apply(limit));
        });
    }

    private void around(double published, double margin, String text) {
        words.add("±" + text);
        tests.add(value -> value - published <= margin);
        tests.add(value -> published - value <= margin);
    }

    boolean isEmpty() {
        return tests.isEmpty();
    }

    boolean hasTwoSides() {
        return Stream.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY).noneMatch(this::admits);
    }

    /** A value that could not be measured, NaN, meets no limit. */
    Fit judge(Estimate estimate) {
        if (tests.isEmpty()) {
            return Fit.UNLIMITED;
        }
        double halfWidth = Double.isNaN(estimate.halfWidth()) ? 0 : estimate.halfWidth();
        double low = estimate.mean() - halfWidth;
        double high = estimate.mean() + halfWidth;
        if (admits(estimate.mean())) {
            return admits(low) && admits(high) ? Fit.INSIDE : Fit.MEAN_INSIDE;
        }
        return tests.stream().anyMatch(test -> !test.test(low) && !test.test(high)) ? Fit.OUTSIDE : Fit.MEAN_OUTSIDE;
    }

    private boolean admits(double value) {
        return tests.stream().allMatch(test -> test.test(value));
    }

    String text() {
        return String.join(", ", words);
    }
}
