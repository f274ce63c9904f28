package dev.tickwire.core.config;

import dev.tickwire.core.config.unit.Dimension;
import dev.tickwire.core.math.Fraction;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A number with a unit, held to a range.
 *
 * @param parser reads a text at a clock frequency
 * @param magnitude the number that the range applies to
 */
record QuantityKind<T>(
        Dimension dimension, BiFunction<String, Fraction, T> parser, Function<T, Fraction> magnitude, Range range)
        implements Kind<T> {

    QuantityKind<T> within(Range newRange) {
        return new QuantityKind<>(dimension, parser, magnitude, newRange);
    }

    @Override
    public T read(Node node, String key, Context context) {
        return ScalarKind.read(node, key, dimension::withExamples, text -> inRange(text, context));
    }

    private T inRange(String text, Context context) {
        T value = parser.apply(text, context.clockHz());
        if (!range.contains(magnitude.apply(value))) {
            throw new IllegalArgumentException(Names.quote(text) + " is out of range: it must be " + describeRange());
        }
        return value;
    }

    @Override
    public Shape shape() {
        return new Shape.Value(dimension.noun() + (range.goesWithoutSaying() ? "" : ", " + describeRange()));
    }

    private String describeRange() {
        return range.describe(
                switch (dimension) {
                    case TIME -> " cycles";
                    case SIZE -> " B";
                    case BYTE_RATE -> " B/cycle";
                    case RATE -> " per cycle";
                    case FREQUENCY -> " Hz";
                    case INTEGER, NUMBER, CAPACITY -> "";
                });
    }
}
