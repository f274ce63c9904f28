package dev.tickwire.core.config;

import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.config.unit.Dimension;
import dev.tickwire.core.config.unit.Quantities;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a scenario key, from which its checks, its listing and its reference entry follow. Immutable.
 * A key is required unless it has {@link #orElse} or {@link #optional}, and a quantity is not negative unless
 * {@link #between} allows it.
 */
public final class Param<T> {
    private final String name;
    private final String meaning;
    private final Kind<T> kind;
    private final @Nullable String defaultText;
    private final @Nullable String whenAbsent;

    private Param(
            String name, String meaning, Kind<T> kind, @Nullable String defaultText, @Nullable String whenAbsent) {
        this.name = name;
        this.meaning = meaning;
        this.kind = kind;
        this.defaultText = defaultText;
        this.whenAbsent = whenAbsent;
    }

    /** A key of any kind; {@code name} is in snake_case. */
    public static <T> Param<T> of(String name, String meaning, Kind<T> kind) {
        return new Param<>(name, meaning, kind, null, null);
    }

    public static Param<Long> integer(String name, String meaning) {
        return whole(name, meaning, Dimension.INTEGER, (text, clockHz) -> Quantities.integer(text));
    }

    public static Param<Fraction> number(String name, String meaning) {
        return exact(name, meaning, Dimension.NUMBER, (text, clockHz) -> Quantities.number(text));
    }

    /** A time, rounded to whole cycles. */
    public static Param<Long> time(String name, String meaning) {
        return whole(name, meaning, Dimension.TIME, Quantities::time);
    }

    /** A time in cycles, with its fraction. */
    public static Param<Fraction> exactTime(String name, String meaning) {
        return exact(name, meaning, Dimension.TIME, Quantities::exactTime);
    }

    /** A size in bytes. */
    public static Param<Long> size(String name, String meaning) {
        return whole(name, meaning, Dimension.SIZE, (text, clockHz) -> Quantities.size(text));
    }

    /** A rate in bytes or in packets. */
    public static Param<Rate> rate(String name, String meaning) {
        return quantity(name, meaning, Dimension.RATE, Quantities::rate, Rate::perCycle);
    }

    /** A rate in bytes per cycle. */
    public static Param<Fraction> byteRate(String name, String meaning) {
        return exact(name, meaning, Dimension.BYTE_RATE, Quantities::byteRate);
    }

    /** A frequency in hertz. */
    public static Param<Fraction> frequency(String name, String meaning) {
        return exact(name, meaning, Dimension.FREQUENCY, (text, clockHz) -> Quantities.frequency(text));
    }

    public static Param<Capacity> capacity(String name, String meaning) {
        return quantity(
                name,
                meaning,
                Dimension.CAPACITY,
                (text, clockHz) -> Quantities.capacity(text),
                capacity -> Fraction.of(capacity.amount()));
    }

    private static Param<Long> whole(
            String name, String meaning, Dimension dimension, BiFunction<String, Fraction, Long> parser) {
        return quantity(name, meaning, dimension, parser, value -> Fraction.of(value.longValue()));
    }

    private static Param<Fraction> exact(
            String name, String meaning, Dimension dimension, BiFunction<String, Fraction, Fraction> parser) {
        return quantity(name, meaning, dimension, parser, value -> value);
    }

    private static <T> Param<T> quantity(
            String name,
            String meaning,
            Dimension dimension,
            BiFunction<String, Fraction, T> parser,
            Function<T, Fraction> magnitude) {
        return of(name, meaning, new QuantityKind<>(dimension, parser, magnitude, Range.NOT_NEGATIVE));
    }

    public static Param<Boolean> flag(String name, String meaning) {
        return of(name, meaning, ScalarKind.flag());
    }

    public static Param<String> text(String name, String meaning) {
        return custom(name, meaning, "text", text -> text);
    }

    /** A file, found by the context. */
    public static Param<Path> file(String name, String meaning) {
        return of(
                name,
                meaning,
                new ScalarKind<>(new Shape.Value("file"), "a file's name", (text, context) -> context.file(text)));
    }

    /** One of an enum's constants; {@code FOO_BAR} is written {@code foo-bar}. */
    public static <E extends Enum<E>> Param<E> choice(String name, String meaning, Class<E> type) {
        return of(name, meaning, ScalarKind.choice(type));
    }

    /** A value with its own {@code parser}, which refuses a text by throwing {@link IllegalArgumentException}. */
    public static <T> Param<T> custom(String name, String meaning, String unitText, Function<String, T> parser) {
        return of(
                name,
                meaning,
                new ScalarKind<>(new Shape.Value(unitText), unitText, (text, context) -> parser.apply(text)));
    }

    public static Param<Settings> group(String name, String meaning, List<Param<?>> params) {
        return group(name, meaning, () -> params);
    }

    /** A group whose keys are asked for on first use, so that it can contain itself. */
    public static Param<Settings> group(String name, String meaning, Supplier<List<Param<?>>> params) {
        return of(name, meaning, new GroupKind(new Lazy<>(() -> List.copyOf(params.get()))));
    }

    /** Groups under the user's own names, as in {@code ports}. Each group's place is that of its name. */
    public static Param<Map<String, Settings>> named(String name, String meaning, List<Param<?>> params) {
        List<Param<?>> copy = List.copyOf(params);
        return of(name, meaning, new NamedKind<>(new GroupKind(() -> copy), Settings::at));
    }

    /** Algorithms under the user's own names, as in {@code aggregators}. */
    public static <F> Param<Map<String, Choice<F>>> named(String name, String meaning, Registry<F> registry) {
        return of(name, meaning, new NamedKind<>(new AlgorithmKind<>(registry), (choice, place) -> choice));
    }

    /** One of a registry's algorithms, written {@code wf2q+} or {@code {type: drr, ...}}. */
    public static <F> Param<Choice<F>> algorithm(String name, String meaning, Registry<F> registry) {
        return of(name, meaning, new AlgorithmKind<>(registry));
    }

    /** A list of such values; a lone value counts as a list of one. */
    public Param<List<T>> list() {
        return new Param<>(name, meaning, new ListKind<>(kind), defaultText, whenAbsent);
    }

    /** Gives a default: one value as a user would write it, or {@code {}} or {@code []} for an empty group or list. */
    public Param<T> orElse(String text) {
        return new Param<>(name, meaning, kind, text, null);
    }

    /** Lets the key be left out; the reference shows {@code whatHappensWithoutIt} as its default. */
    public Param<T> optional(String whatHappensWithoutIt) {
        return new Param<>(name, meaning, kind, null, whatHappensWithoutIt);
    }

    /** Refuses zero. Like {@link #between}, it comes before {@link #list}. */
    public Param<T> positive() {
        return within(Range::positive);
    }

    /** Sets inclusive bounds, in the unit of the value: cycles, bytes, bytes per cycle. */
    public Param<T> between(long min, long max) {
        return within(range -> range.between(Fraction.of(min), Fraction.of(max)));
    }

    public Param<T> between(double min, double max) {
        return within(range -> range.between(Fraction.of(min), Fraction.of(max)));
    }

    private Param<T> within(UnaryOperator<Range> change) {
        if (!(kind instanceof QuantityKind<T> quantity)) {
            throw new IllegalStateException("only a quantity has a range, which is set before list(): " + name);
        }
        return new Param<>(name, meaning, quantity.within(change.apply(quantity.range())), defaultText, whenAbsent);
    }

    public String name() {
        return name;
    }

    public String meaning() {
        return meaning;
    }

    public Kind<T> kind() {
        return kind;
    }

    public boolean isRequired() {
        return defaultText == null && whenAbsent == null;
    }

    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    /** What happens without an optional key. */
    public Optional<String> whenAbsent() {
        return Optional.ofNullable(whenAbsent);
    }

    Optional<Node> defaultNode() {
        return defaultText().map(text -> Node.of(text.equals("{}") || text.equals("[]") ? "" : text));
    }

    String missing(String inOwner) {
        return "missing key \"" + name + "\"" + inOwner + ": " + meaning;
    }

    @Override
    public String toString() {
        return name;
    }
}
