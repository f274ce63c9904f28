package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/**
 * A dotted key such as {@code flows.web.source.rate}, part of which has been followed.
 *
 * @param followed how many of the parts lie behind
 */
record KeyPath(List<String> parts, int followed) {
    /** The children that the next parts select, by their index, and the path beyond them. */
    record Step(List<Integer> children, KeyPath rest) {}

    private static final String EVERY = "*";
    private static final List<BiPredicate<String, String>> EXACT_THEN_LOOSE = List.of(String::equals, Names::same);

    /** Splits a key; {@code flows[0]} is another way to write {@code flows.0}. */
    static KeyPath of(String key) {
        String dotted = key.replaceAll("\\[([^\\[\\]]*)]", ".$1");
        return new KeyPath(
                List.of(dotted.split("\\.", -1)).stream().map(String::strip).toList(), 0);
    }

    boolean isDone() {
        return followed == parts.size();
    }

    String next() {
        return parts.get(followed);
    }

    boolean nextIsEvery() {
        return next().equals(EVERY);
    }

    KeyPath after(int count) {
        return new KeyPath(parts, followed + count);
    }

    /** The part of the key that lies behind. */
    String behind() {
        return followed == 0 ? "the scenario" : String.join(".", parts.subList(0, followed));
    }

    /** Takes the next step in {@code node}. Names may hold dots, so the longest that fits is taken. */
    Step step(Node node) {
        List<String> names = names(node);
        if (nextIsEvery()) {
            return new Step(IntStream.range(0, names.size()).boxed().toList(), after(1));
        }
        for (BiPredicate<String, String> same : EXACT_THEN_LOOSE) {
            for (int end = parts.size(); end > followed; end--) {
                String wanted = String.join(".", parts.subList(followed, end));
                for (int i = 0; i < names.size(); i++) {
                    if (same.test(names.get(i), wanted)) {
                        return new Step(List.of(i), after(end - followed));
                    }
                }
            }
        }
        boolean isIndex =
                node instanceof Node.Sequence && next().matches("\\d{1,9}") && Integer.parseInt(next()) < names.size();
        return new Step(isIndex ? List.of(Integer.parseInt(next())) : List.of(), after(1));
    }

    /** A mapping's keys, or the names of a list's items; an item without a name goes by its index. */
    static List<String> names(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream().map(Node.Entry::key).toList();
        }
        List<Node> items = children(node);
        return IntStream.range(0, items.size())
                .mapToObj(i -> name(items.get(i), i))
                .toList();
    }

    static List<Node> children(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream().map(Node.Entry::value).toList();
        }
        return node instanceof Node.Sequence sequence ? sequence.items() : List.of();
    }

    private static String name(Node item, int index) {
        if (item instanceof Node.Mapping mapping
                && mapping.find("name").map(Node.Entry::value).orElse(item) instanceof Node.Scalar name) {
            return name.text().strip();
        }
        return Integer.toString(index);
    }
}
