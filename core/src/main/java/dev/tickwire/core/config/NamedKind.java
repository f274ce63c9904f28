package dev.tickwire.core.config;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** Values under names of the user's choosing, in the order written. {@code placed} ties one to its name's place. */
record NamedKind<T>(Kind<T> item, BiFunction<T, Place, T> placed) implements Kind<Map<String, T>> {
    @Override
    public Map<String, T> read(Node node, String key, Context context) {
        Map<String, T> items = new LinkedHashMap<>();
        Map<String, Node.Entry> seen = new HashMap<>();
        for (Node.Entry entry : entries(node, key)) {
            String name = entry.key().strip();
            if (name.isEmpty()) {
                throw new BadInput(entry.place(), key + ": a name must not be empty");
            }
            Node.Entry first = seen.putIfAbsent(name, entry);
            if (first != null) {
                throw entry.duplicateOf(first);
            }
            items.put(name, placed.apply(item.read(entry.value(), key + "." + name, context), entry.place()));
        }
        return Collections.unmodifiableMap(items);
    }

    private static List<Node.Entry> entries(Node node, String key) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        if (node.isBlank()) {
            return List.of();
        }
        throw new BadInput(
                node.place(),
                key + ": found " + node.describe() + "; expected names with their settings, as in " + key
                        + ": {NAME: {...}}");
    }

    @Override
    public Shape shape() {
        return new Shape.Named(item.shape());
    }

    @Override
    public Object inEffect(Map<String, T> items, Node node) {
        Map<String, Object> shown = new LinkedHashMap<>();
        for (Node.Entry entry : entries(node, "")) {
            String name = entry.key().strip();
            shown.put(name, item.inEffect(Objects.requireNonNull(items.get(name)), entry.value()));
        }
        return shown;
    }
}
