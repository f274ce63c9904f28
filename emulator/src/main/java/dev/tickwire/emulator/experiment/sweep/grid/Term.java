package dev.tickwire.emulator.experiment.sweep.grid;

import dev.tickwire.core.config.unit.Quantities;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number and its unit, read without knowing which key it is for.
 *
 * @param unit empty if there is none
 * @param gap what stood between the two
 */
public record Term(Fraction number, String gap, String unit) {
    private static final Pattern FORM = Pattern.compile(
            "([-+]?\\d{1,30}(?:_\\d{3}){0,9}(?:\\.\\d{1,30})?(?:[eE][-+]?\\d{1,2})?)(\\h*)([\\p{L}%][\\p{L}/]{0,30})?");

    /** Each kind of quantity, as a reader of its text at a clock rate. */
    private static final List<BiFunction<String, Fraction, Fraction>> KINDS = List.of(
            (text, clockHz) -> Quantities.number(text),
            (text, clockHz) -> Fraction.of(Quantities.size(text)),
            Quantities::exactTime,
            Quantities::byteRate,
            Term::packetRate,
            (text, clockHz) -> Quantities.frequency(text));

    /** The term that a text is, if it is one. */
    public static Optional<Term> of(String text) {
        Matcher parts = FORM.matcher(text.strip());
        if (!parts.matches()) {
            return Optional.empty();
        }
        Fraction number = Fraction.of(new BigDecimal(parts.group(1).replace("_", "")));
        return Optional.of(new Term(number, parts.group(2), Objects.toString(parts.group(3), "")));
    }

    /** The numbers of some texts in the unit of the first, if all are quantities of one kind. */
    public static Optional<List<Fraction>> magnitudes(List<String> texts) {
        List<Fraction> numbers = new ArrayList<>();
        Optional<Term> first = of(texts.get(0));
        for (String text : texts) {
            Optional<Fraction> number = first.flatMap(base -> of(text).flatMap(term -> term.in(base.unit)));
            if (number.isEmpty()) {
                return Optional.empty();
            }
            numbers.add(number.get());
        }
        return Optional.of(numbers);
    }

    /** The number in another unit. Seconds and cycles do not convert, since the clock may itself be varied. */
    Optional<Fraction> in(String otherUnit) {
        if (unit.equals(otherUnit)) {
            return Optional.of(number);
        }
        Optional<Fraction> ratio = ratioTo(otherUnit, Fraction.ONE);
        return ratio.equals(ratioTo(otherUnit, Fraction.of(2))) ? ratio.map(number::times) : Optional.empty();
    }

    /** This term, with the unit of {@code other} if it has none of its own. */
    Term orUnitOf(Term other) {
        return unit.isEmpty() ? new Term(number, other.gap, other.unit) : this;
    }

    /** Another number, written with this term's unit. */
    String write(Fraction value) {
        return value + gap + unit;
    }

    private Optional<Fraction> ratioTo(String otherUnit, Fraction clockHz) {
        for (BiFunction<String, Fraction, Fraction> kind : KINDS) {
            try {
                // Eight, so that bits make a whole size.
                return Optional.of(kind.apply("8 " + unit, clockHz).dividedBy(kind.apply("8 " + otherUnit, clockHz)));
            } catch (IllegalArgumentException e) {
                // They are not both of this kind, but may be of the next.
            }
        }
        return Optional.empty();
    }

    private static Fraction packetRate(String text, Fraction clockHz) {
        Rate rate = Quantities.rate(text, clockHz);
        if (!rate.inPackets()) {
            throw new IllegalArgumentException(text);
        }
        return rate.perCycle();
    }
}
