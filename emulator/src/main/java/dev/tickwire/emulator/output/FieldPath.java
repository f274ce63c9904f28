package dev.tickwire.emulator.output;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Suggestions;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a number in a summary's fields by a dotted path. List items go by name, and names may contain dots. */
public final class FieldPath {
    private FieldPath() {}

    /** Throws {@link IllegalArgumentException} with a suggestion if the path leads to no number. */
    public static double number(Map<String, Object> fields, String path) {
        Object value = fields;
        String rest = path;
        while (!rest.isEmpty()) {
            Map<String, Object> children = children(value);
            String name = longestPrefix(children.keySet(), rest);
            if (name.isEmpty()) {
                String wanted = rest.replaceFirst("\\..*", "");
                throw new IllegalArgumentException("the results have no " + Names.quote(wanted) + " on the path " + path
                        + "; " + Suggestions.didYouMean(wanted, children.keySet()));
            }
            value = children.get(name);
            rest = rest.substring(Math.min(rest.length(), name.length() + 1));
        }
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        throw new IllegalArgumentException(path + " is not a number");
    }

    private static Map<String, Object> children(@Nullable Object value) {
        Map<String, Object> children = new LinkedHashMap<>();
        if (value instanceof Map<?, ?> map) {
            map.forEach((name, child) -> children.put(String.valueOf(name), child));
        } else if (value instanceof List<?> items) {
            for (Object item : items) {
                Object name = item instanceof Map<?, ?> map ? map.get("name") : null;
                children.put(String.valueOf(name == null ? children.size() : name), item);
            }
        }
        return children;
    }

    private static String longestPrefix(Set<String> names, String path) {
        return names.stream()
                .filter(name -> path.equals(name) || path.startsWith(name + "."))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }
}
