package dev.tickwire.core.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's text as an immutable tree. Scalars stay text, so that {@code no}, {@code 010} and {@code 1e3} mean only
 * what the {@link Param} that reads them says.
 */
public sealed interface Node {
    Place place();

    /** The tree without its places, as ordered maps, lists and strings. */
    Object plain();

    /** What a message calls this node: its text in quotes, {@code a list} or {@code a mapping}. */
    String describe();

    /** Whether nothing was written, as after {@code key:}. */
    default boolean isBlank() {
        return this instanceof Scalar scalar && scalar.text().isBlank();
    }

    /** The tree of maps, collections, nodes and scalars such as strings, numbers and booleans; null is blank. */
    static Node of(@Nullable Object value) {
        return of(value, Place.UNKNOWN);
    }

    /** Like {@link #of(Object)}, with every new node at {@code place}. */
    static Node of(@Nullable Object value, Place place) {
        if (value instanceof Node node) {
            return node;
        }
        if (value instanceof Map<?, ?> map) {
            List<Entry> entries = new ArrayList<>();
            map.forEach((key, item) -> entries.add(new Entry(String.valueOf(key), place, of(item, place))));
            return new Mapping(entries, place);
        }
        if (value instanceof Collection<?> items) {
            return new Sequence(items.stream().map(item -> of(item, place)).toList(), place);
        }
        return new Scalar(value == null ? "" : value.toString(), place);
    }

    /** A single value. */
    record Scalar(String text, Place place) implements Node {
        @Override
        public Object plain() {
            return text;
        }

        @Override
        public String describe() {
            return text.isBlank() ? "nothing" : Names.quote(text);
        }
    }

    record Sequence(List<Node> items, Place place) implements Node {
        public Sequence {
            items = List.copyOf(items);
        }

        @Override
        public Object plain() {
            return items.stream().map(Node::plain).toList();
        }

        @Override
        public String describe() {
            return "a list";
        }
    }

    /** Keys and their values, in the order written. */
    record Mapping(List<Entry> entries, Place place) implements Node {
        public Mapping {
            entries = List.copyOf(entries);
        }

        /** The entry whose key is {@code key}, or else another spelling of it. */
        public Optional<Entry> find(String key) {
            for (Entry entry : entries) {
                if (entry.key().equals(key)) {
                    return Optional.of(entry);
                }
            }
            return entries.stream()
                    .filter(entry -> Names.same(entry.key(), key))
                    .findFirst();
        }

        @Override
        public Object plain() {
            Map<String, Object> map = new LinkedHashMap<>();
            entries.forEach(entry -> map.put(entry.key(), entry.value().plain()));
            return map;
        }

        @Override
        public String describe() {
            return "a mapping";
        }
    }

    /** One key of a mapping; {@code place} is the key's. */
    record Entry(String key, Place place, Node value) {
        /** The error for a key that repeats {@code first}. */
        public BadInput duplicateOf(Entry first) {
            String spelling = first.key.equals(key) ? "" : " as " + Names.quote(first.key);
            String line = first.place.line() == 0 ? "" : " on line " + first.place.line();
            return new BadInput(
                    place, "duplicate key " + Names.quote(key) + ", already given" + spelling + line + "; remove one");
        }
    }
}
