package dev.tickwire.emulator.output.reference;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.Shape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.UnaryOperator;

/** Every group of keys and every registry that can be reached from a scenario's top level, each once. */
final class Catalog {
    /** A group of keys, under the shortest path that leads to it. */
    record Section(String path, String meaning, List<Param<?>> params) {}

    static final String TOP_LEVEL = "scenario";

    private final Map<List<String>, Section> sections = new LinkedHashMap<>();
    private final Map<String, Registry<?>> registries = new LinkedHashMap<>();
    private final Queue<Section> unvisited = new ArrayDeque<>();

    Catalog(List<Param<?>> topLevel) {
        add(new Section(TOP_LEVEL, "The top level of a scenario file", topLevel));
        while (!unvisited.isEmpty()) {
            Section section = unvisited.remove();
            String prefix = section.path().equals(TOP_LEVEL) ? "" : section.path() + ".";
            section.params().forEach(param -> visit(param.kind().shape(), prefix + param.name(), param.meaning()));
        }
    }

    private void add(Section section) {
        if (sections.putIfAbsent(identity(section.params()), section) == null) {
            unvisited.add(section);
        }
    }

    /** Groups are told apart by what they say, since a recursive one may be declared afresh at each level. */
    private static List<String> identity(List<Param<?>> params) {
        return params.stream()
                .flatMap(param -> List.of(param.name(), param.meaning(), byDefault(param, text -> text)).stream())
                .toList();
    }

    private void visit(Shape shape, String path, String meaning) {
        if (shape instanceof Shape.Group group) {
            add(new Section(path, meaning, group.params().get()));
        } else if (shape instanceof Shape.ListOf list) {
            visit(list.item(), path + ".*", meaning);
        } else if (shape instanceof Shape.Named named) {
            visit(named.item(), path + ".*", meaning);
        } else if (shape instanceof Shape.OneOf oneOf) {
            add(oneOf.registry());
        }
    }

    private void add(Registry<?> registry) {
        if (registries.putIfAbsent(registry.role(), registry) == null) {
            for (Algorithm<?> algorithm : registry.all()) {
                String path = registry.plural() + "." + algorithm.name();
                unvisited.add(new Section(path, algorithm.summary(), algorithm.params()));
            }
        }
    }

    /** The top level first. */
    List<Section> sections() {
        return new ArrayList<>(sections.values());
    }

    List<Registry<?>> registries() {
        return new ArrayList<>(registries.values());
    }

    Section sectionOf(Shape.Group group) {
        return Objects.requireNonNull(sections.get(identity(group.params().get())));
    }

    /** What a value is, in a few words; {@code link} dresses the name of a section or role. */
    String describe(Shape shape, UnaryOperator<String> link) {
        if (shape instanceof Shape.Value value) {
            return value.unit();
        }
        if (shape instanceof Shape.Word word) {
            return String.join(" | ", word.words());
        }
        if (shape instanceof Shape.ListOf list) {
            return "list: " + describe(list.item(), link);
        }
        if (shape instanceof Shape.Named named) {
            return "by name: " + describe(named.item(), link);
        }
        if (shape instanceof Shape.Group group) {
            return "keys of " + link.apply(sectionOf(group).path());
        }
        if (shape instanceof Shape.OneOf oneOf) {
            return "one of the " + link.apply(oneOf.registry().plural());
        }
        return "true | false";
    }

    /** What holds when a key is left out; {@code literal} dresses a default value. */
    static String byDefault(Param<?> param, UnaryOperator<String> literal) {
        return param.defaultText()
                .map(text -> text.isEmpty() ? "empty" : literal.apply(text))
                .or(param::whenAbsent)
                .orElse("required");
    }

    /** The long form of a registry's shorthand: {@code {type: fixed, bytes: VALUE}}. */
    static String longForm(Registry.Shorthand<?> shorthand) {
        return "{type: " + shorthand.algorithm().name() + ", "
                + shorthand.param().name() + ": VALUE}";
    }
}
