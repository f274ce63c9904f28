package dev.tickwire.emulator.output.table;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Named values in order: an object of JSON, or a row of CSV. */
public final class FieldMap extends LinkedHashMap<String, Object> {
    private static final long serialVersionUID = 1;

    public static FieldMap of(String name, Object value) {
        return new FieldMap().with(name, value);
    }

    /** Adds a field, unless its value is null. */
    public FieldMap with(String name, @Nullable Object value) {
        if (value != null) {
            put(name, value);
        }
        return this;
    }

    public FieldMap with(Map<String, ?> fields) {
        putAll(fields);
        return this;
    }

    /** Adds a list that has a value for each item. */
    public <T> FieldMap with(String name, Collection<T> items, Function<T, ?> value) {
        return with(name, items.stream().map(value).toList());
    }

    public FieldMap without(String name) {
        remove(name);
        return this;
    }
}
