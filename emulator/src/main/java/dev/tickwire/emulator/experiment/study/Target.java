package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.emulator.io.Numbers;
import dev.tickwire.emulator.output.FieldPath;
import dev.tickwire.emulator.run.result.Estimate;
import dev.tickwire.emulator.run.result.Estimator;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    private static final Param<FigureKind> KIND = Param.choice("kind", "What it is held against", FigureKind.class)
            .optional("a measurement or a direction, by its tolerance");
    private static final Param<String> FITTED = Param.text("fitted", "The parameter that was chosen to make it agree")
            .optional("none was");
    private static final Param<String> CONTROL =
            Param.text("control", "The control under which it must differ").optional("none");

    static final List<Param<?>> KEYS = Stream.concat(
                    Stream.<Param<?>>of(NAME, UNIT, VALUE, PUBLISHED, TAKE, OPTIONAL, KIND, FITTED, CONTROL),
                    Tolerance.KEYS.stream())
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
        if (settings.given(CONTROL) && tolerance.isEmpty()) {
            throw settings.error(
                    CONTROL, "a figure that is only shown cannot differ under a control; give it a tolerance");
        }
        if (kind() == FigureKind.MEASUREMENT && !tolerance.isEmpty() && !isTwoSided()) {
            throw settings.error(
                    KIND,
                    "a measurement is judged on both sides of a `published` value; add `within`, or make it a direction");
        }
    }

    String name() {
        return settings.get(NAME);
    }

    private boolean isTwoSided() {
        return !Double.isNaN(published) && tolerance.hasTwoSides();
    }

    private FigureKind kind() {
        return settings.find(KIND)
                .orElse(tolerance.isEmpty() || isTwoSided() ? FigureKind.MEASUREMENT : FigureKind.DIRECTION);
    }

    /** Its control among those of the study. */
    Optional<Control> control(Map<String, Control> controls) {
        return settings.find(CONTROL)
                .map(name -> Optional.ofNullable(controls.get(name))
                        .orElseThrow(() -> settings.error(
                                CONTROL,
                                "there is no control " + Names.quote(name) + "; "
                                        + Suggestions.didYouMean(name, controls.keySet()))));
    }

    boolean reads(Variant run) {
        List<String> paths = new ArrayList<>();
        settings.get(VALUE).value(path -> {
            paths.add(path);
            return 0;
        });
        return paths.stream().anyMatch(path -> path.startsWith(run.name() + "."));
    }

    /**
     * Takes, for each replication, the fields of every run by its name.
     *
     * @param controlled the same under its control, or null
     * @param cause what to say if it misses its tolerance
     */
    Finding judge(
            List<Map<String, Object>> replications,
            @Nullable List<Map<String, Object>> controlled,
            Estimator estimator,
            String cause) {
        Finding.Reading reading = read(replications, settings.get(OPTIONAL), estimator);
        return new Finding(
                name(),
                kind(),
                settings.find(UNIT).orElse(""),
                published,
                reading,
                tolerance.text(),
                settings.find(FITTED).orElse(""),
                reading.fit().misses() ? cause : "",
                settings.find(CONTROL).orElse(""),
                controlled == null ? null : read(controlled, true, estimator));
    }

    private Finding.Reading read(List<Map<String, Object>> replications, boolean mayLackPaths, Estimator estimator) {
        List<Double> samples =
                replications.stream().map(runs -> sample(runs, mayLackPaths)).toList();
        Estimate measured = samples.stream().allMatch(Double::isFinite) ? estimate(samples, estimator) : Estimate.NONE;
        return new Finding.Reading(measured, tolerance.judge(measured));
    }

    private double sample(Map<String, Object> runs, boolean mayLackPaths) {
        try {
            return settings.get(VALUE).value(path -> FieldPath.number(runs, path));
        } catch (IllegalArgumentException e) {
            if (mayLackPaths) {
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
