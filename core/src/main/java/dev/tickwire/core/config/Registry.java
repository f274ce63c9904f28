package dev.tickwire.core.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The algorithms that can fill one role, in the order in which they are listed. */
public final class Registry<F> {
    /** A value that names no type is {@code param} of {@code algorithm}. */
    public record Shorthand<F>(Algorithm<F> algorithm, Param<?> param) {}

    private final String role;
    private final Supplier<Map<String, Algorithm<F>>> byFoldedName;
    private final @Nullable Shorthand<F> shorthand;

    private Registry(String role, Supplier<Map<String, Algorithm<F>>> byFoldedName, @Nullable Shorthand<F> shorthand) {
        this.role = role;
        this.byFoldedName = byFoldedName;
        this.shorthand = shorthand;
    }

    /** A registry for {@code role}, a noun in the singular such as {@code scheduler}. */
    public static <F> Registry<F> of(String role, List<Algorithm<F>> algorithms) {
        Map<String, Algorithm<F>> index = index(role, algorithms);
        return new Registry<>(role, () -> index, null);
    }

    /** A registry that is filled on first use, so that its algorithms can have parameters of the same role. */
    public static <F> Registry<F> lazy(String role, Supplier<List<Algorithm<F>>> algorithms) {
        return new Registry<>(role, new Lazy<>(() -> index(role, algorithms.get())), null);
    }

    private static <F> Map<String, Algorithm<F>> index(String role, List<Algorithm<F>> algorithms) {
        Map<String, Algorithm<F>> index = new LinkedHashMap<>();
        for (Algorithm<F> algorithm : algorithms) {
            if (index.put(Names.folded(algorithm.name()), algorithm) != null) {
                throw new IllegalArgumentException("each " + role + " needs its own name: " + algorithm.name());
            }
        }
        return index;
    }

    /** Lets {@code size: 1000 B} stand for {@code size: {type: fixed, bytes: 1000 B}}. */
    public Registry<F> withShorthand(Algorithm<F> algorithm, Param<?> param) {
        return new Registry<>(role, byFoldedName, new Shorthand<>(algorithm, param));
    }

    public String role() {
        return role;
    }

    /** The role as {@code tickwire list} takes it: {@code schedulers}, {@code buffer-policies}. */
    public String plural() {
        String word = role.replace(' ', '-');
        if (word.matches(".*[^aeiou]y")) {
            return word.substring(0, word.length() - 1) + "ies";
        }
        return word + (word.matches(".*(s|x|ch|sh)") ? "es" : "s");
    }

    public List<Algorithm<F>> all() {
        return List.copyOf(byFoldedName.get().values());
    }

    public List<String> names() {
        return all().stream().map(Algorithm::name).toList();
    }

    /** The algorithm of that name, in any spelling. */
    public Optional<Algorithm<F>> find(String name) {
        return Optional.ofNullable(byFoldedName.get().get(Names.folded(name)));
    }

    public Optional<Shorthand<F>> shorthand() {
        return Optional.ofNullable(shorthand);
    }
}
