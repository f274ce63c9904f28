package dev.tickwire.core.config;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A value that is one piece of text.
 *
 * @param expected completes "expected ..." in a message
 * @param parser throws {@link IllegalArgumentException} with the cause of a refusal
 */
record ScalarKind<T>(Shape shape, String expected, BiFunction<String, Context, T> parser) implements Kind<T> {
    static ScalarKind<Boolean> flag() {
        return new ScalarKind<>(new Shape.Flag(), "true or false", (text, context) -> parseFlag(text));
    }

    private static boolean parseFlag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new IllegalArgumentException("expected true or false, found " + Names.quote(text));
        };
    }

    static <E extends Enum<E>> ScalarKind<E> choice(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = Stream.of(type.getEnumConstants()).map(Names::of).toList();
        return new ScalarKind<>(
                new Shape.Word(words),
                "one of " + String.join(", ", words),
                (text, context) -> constants.stream()
                        .filter(constant -> Names.same(constant.name(), text))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "unknown value " + Names.quote(text) + "; " + Suggestions.didYouMean(text, words))));
    }

    @Override
    public T read(Node node, String key, Context context) {
        return read(node, key, () -> expected, text -> parser.apply(text, context));
    }

    /** Parses a node that must be a scalar, and gives a refusal its place and key. */
    static <T> T read(Node node, String key, Supplier<String> expected, Function<String, T> parser) {
        if (!(node instanceof Node.Scalar scalar) || node.isBlank()) {
            throw new BadInput(node.place(), key + ": found " + node.describe() + "; expected " + expected.get());
        }
        try {
            return parser.apply(scalar.text().strip());
        } catch (IllegalArgumentException e) {
            throw new BadInput(node.place(), key + ": " + e.getMessage());
        }
    }
}
