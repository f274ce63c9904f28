package dev.tickwire.core.config;

import java.util.List;
import java.util.function.Supplier;

/** What a parameter's value looks like, from which the listing, the reference and the JSON Schema are made. */
public sealed interface Shape {
    /** One value; {@code unit} says what it is and its range, as in {@code time, above 0}. */
    record Value(String unit) implements Shape {}

    /** True or false. */
    record Flag() implements Shape {}

    /** One of a few words. */
    record Word(List<String> words) implements Shape {}

    /** A list, or one item alone. */
    record ListOf(Shape item) implements Shape {}

    /** Declared keys, supplied late since a group may contain itself. */
    record Group(Supplier<List<Param<?>>> params) implements Shape {}

    /** A mapping whose keys are the user's names. */
    record Named(Shape item) implements Shape {}

    /** An algorithm's name, or a mapping of {@code type} and the algorithm's parameters. */
    record OneOf(Registry<?> registry) implements Shape {}
}
