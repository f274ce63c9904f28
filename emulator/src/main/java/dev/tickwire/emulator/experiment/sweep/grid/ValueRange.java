package dev.tickwire.emulator.experiment.sweep.grid;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.math.Fraction;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells out {@code FROM..TO}, {@code FROM..TO:STEP} and {@code FROM..TO:xFACTOR}, in the unit of {@code FROM}. */
final class ValueRange {
    private static final Pattern FORM =
            Pattern.compile("([-+]?\\d[^/]*?(?:/\\p{L}+)?\\h*)\\.\\.([^:/][^:]*|)(?::(.*))?");
    private static final Pattern FACTOR = Pattern.compile("\\h*[xX*×](.*)");
    private static final MathContext GEOMETRIC_DIGITS = new MathContext(6);

    private final Place place;
    private final String text;
    private final Term from;
    private final Fraction to;

    private ValueRange(Matcher parts, Place place) {
        this.place = place;
        text = parts.group();
        Term end = term(parts.group(2));
        from = term(parts.group(1)).orUnitOf(end);
        to = inUnitOfStart(end);
        if (to.compareTo(from.number()) < 0) {
            throw error("runs backwards; write the smaller end first");
        }
    }

    /** The values that an item of a list stands for: itself, unless it is a range. */
    static List<String> expand(String item, Place place) {
        Matcher parts = FORM.matcher(item);
        if (!parts.matches()) {
            return List.of(item);
        }
        ValueRange range = new ValueRange(parts, place);
        String step = parts.group(3);
        if (step == null) {
            return range.byOnes();
        }
        Matcher factor = FACTOR.matcher(step);
        return factor.matches() ? range.geometric(factor.group(1)) : range.linear(step);
    }

    private List<String> byOnes() {
        if (!from.number().isWhole() || !to.isWhole()) {
            throw error("needs a step, as in 0.1..0.9:0.2");
        }
        return linear("1");
    }

    private List<String> linear(String stepText) {
        Fraction step = inUnitOfStart(term(stepText));
        if (step.signum() <= 0) {
            throw error("needs a step above 0");
        }
        if (to.minus(from.number()).dividedBy(step).compareTo(Fraction.of(Grid.MAX_POINTS)) >= 0) {
            throw tooLong();
        }
        return Stream.iterate(from.number(), value -> value.compareTo(to) <= 0, step::plus)
                .map(from::write)
                .toList();
    }

    private List<String> geometric(String factorText) {
        Term factor = term(factorText);
        if (!factor.unit().isEmpty() || factor.number().compareTo(Fraction.of(1001, 1000)) < 0) {
            throw error("needs a plain factor of at least 1.001, as in 1..64:x2");
        }
        if (from.number().signum() <= 0) {
            throw error("multiplies, so it must start above 0");
        }
        List<String> values = new ArrayList<>();
        for (Fraction value = from.number(); value.compareTo(to) <= 0; value = grown(value, factor.number())) {
            if (values.size() == Grid.MAX_POINTS) {
                throw tooLong();
            }
            values.add(from.write(value));
        }
        return values;
    }

    /** A fractional factor would add digits at every step. */
    private static Fraction grown(Fraction value, Fraction factor) {
        Fraction exact = value.times(factor);
        return factor.isWhole() ? exact : Fraction.of(new BigDecimal(exact.toString(), GEOMETRIC_DIGITS));
    }

    private Term term(String part) {
        return Term.of(part)
                .orElseThrow(() -> error("has " + Names.quote(part.strip()) + " where a number belongs; write"
                        + " FROM..TO, FROM..TO:STEP or FROM..TO:xFACTOR, or quote a value that is no range"));
    }

    private Fraction inUnitOfStart(Term term) {
        return term.orUnitOf(from)
                .in(from.unit())
                .orElseThrow(() -> error("mixes " + Names.quote(from.unit()) + " with " + Names.quote(term.unit())
                        + "; write it in one unit"));
    }

    private BadInput tooLong() {
        return error("passes " + Grid.LIMIT + "; give it a larger step");
    }

    private BadInput error(String problem) {
        return new BadInput(place, "the range " + Names.quote(text) + " " + problem);
    }
}
