package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.emulator.experiment.study.Finding.Verdict;
import dev.tickwire.emulator.io.Numbers;
import dev.tickwire.emulator.output.FieldPath;
import dev.tickwire.emulator.run.result.Estimate;
import dev.tickwire.emulator.run.result.Estimator;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One figure that a study measures, and what is expected of it. */
final class Target {
    /** How the replications make one value. */
    enum Take {
        MEAN,
        MAX,
        MIN
    }

    private static final Param<String> NAME = Param.text("name", "What the figure is");
    private static final Param<String> UNIT =
            Param.text("unit", "Its unit, for the reader").optional("none");
    private static final Param<Expression> VALUE =
            Param.custom("value", "How to work it out from the runs", "expression", Expression::parse);
    private static final Param<Expression> PUBLISHED = Param.custom(
                    "published", "The paper's value, or theory's", "expression", Expression::parse)
            .optional("the paper gives no number");
    private static final Param<Take> TAKE = Param.choice("take", "How the replications make one value", Take.class)
            .orElse("mean");
    private static final Param<Boolean> OPTIONAL =
            Param.flag("optional", "Whether the results may lack its paths").orElse("false");
    static final List<Param<?>> KEYS = Stream.concat(
                    Stream.<Param<?>>of(NAME, UNIT, VALUE, PUBLISHED, TAKE, OPTIONAL), Tolerance.KEYS.stream())
            .toList();

    private final Settings settings;
    private final double published;
    private final Tolerance tolerance;

    Target(Settings settings) {
        this.settings = settings;
        published = settings.find(PUBLISHED)
                .map(expression -> expression.value(path -> {
                    throw settings.error(PUBLISHED, "a published value cannot come from a run; use numbers only");
                }))
                .orElse(Double.NaN);
        tolerance = new Tolerance(settings, published);
    }

    String name() {
        return settings.get(NAME);
    }

    /** Takes, for each replication, the fields of every run by its name; and the cause to give if it differs. */
    Finding judge(List<Map<String, Object>> replications, Estimator estimator, String cause) {
        List<Double> samples = replications.stream().map(this::sample).toList();
        Estimate measured = samples.stream().allMatch(Double::isFinite) ? estimate(samples, estimator) : Estimate.NONE;
        Verdict verdict = tolerance.judge(measured.mean());
        return new Finding(
                name(),
                settings.find(UNIT).orElse(""),
                published,
                measured,
                tolerance.text(),
                verdict,
                verdict == Verdict.DIFFERS ? cause : "");
    }

    private double sample(Map<String, Object> runs) {
        try {
            return settings.get(VALUE).value(path -> FieldPath.number(runs, path));
        } catch (IllegalArgumentException e) {
            if (settings.get(OPTIONAL)) {
                return Double.NaN;
            }
            throw settings.error(VALUE, String.valueOf(e.getMessage()));
        }
    }

    private Estimate estimate(List<Double> samples, Estimator estimator) {
        return switch (settings.get(TAKE)) {
            case MEAN ->
                estimator.estimate(samples.stream().map(Numbers::decimal).toList());
            case MAX -> new Estimate(Collections.max(samples), Double.NaN);
            case MIN -> new Estimate(Collections.min(samples), Double.NaN);
        };
    }
}
