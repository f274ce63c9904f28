package dev.tickwire.core.config;

import dev.tickwire.core.math.Fraction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The checked values of one mapping. Immutable; values are found by their parameter's name. */
public final class Settings {
    /** A value that was written, not defaulted. */
    record Given<T>(Param<T> param, Node.Entry entry, T value) {
        Object inEffect() {
            return param.kind().inEffect(value, entry.value());
        }
    }

    private final List<Param<?>> params;
    // A mapping has a handful of keys, and a scenario may have 100,000 mappings: an array is smaller than a hash table.
    // Of two values or parameters with one name, the first counts.
    private final Given<?>[] given;
    private final Place place;
    private final Context context;

    Settings(List<Param<?>> params, Given<?>[] given, Place place, Context context) {
        this.params = params;
        this.given = given;
        this.place = place;
        this.context = context;
    }

    /** Reads every value under {@code node}, and throws {@link BadInput} at the first that is wrong. */
    public static Settings bind(List<Param<?>> params, Node node, Context context) {
        return new Binder(params, "", context).bind(node);
    }

    /** Like {@link #bind}, but passes over other keys: for the clock, which must be known before the rest is read. */
    public static Settings bindOnly(List<Param<?>> params, Node node, Context context) {
        Binder binder = new Binder(params, "", context);
        List<Node.Entry> wanted = binder.entries(node).stream()
                .filter(entry -> binder.declared(entry.key()).isPresent())
                .toList();
        return binder.bind(new Node.Mapping(wanted, node.place()));
    }

    /** Settings from values in code, at 1 GHz. */
    public static Settings of(List<Param<?>> params, Map<String, ?> values) {
        return bind(params, Node.of(values), Context.standard());
    }

    /** The value given, or else the default; with neither, the key is reported as missing. */
    public <T> T get(Param<T> param) {
        T value = valueOf(param);
        if (value == null) {
            throw error(param.missing(""));
        }
        return value;
    }

    /** The value given, or else the default, if there is one. */
    public <T> Optional<T> find(Param<T> param) {
        return Optional.ofNullable(valueOf(param));
    }

    @SuppressWarnings("unchecked") // Within a group, a name belongs to one kind of value.
    private <T> @Nullable T valueOf(Param<T> param) {
        Given<?> value = lookUp(param);
        return value == null ? context.defaultOf(param) : (T) value.value();
    }

    public boolean given(Param<?> param) {
        return lookUp(param) != null;
    }

    private @Nullable Given<?> lookUp(Param<?> param) {
        String name = param.name();
        for (Given<?> value : given) {
            if (value.param.name().equals(name)) {
                return value;
            }
        }
        return null;
    }

    public Place place() {
        return place;
    }

    /** Where the value was written, or else where the group was. */
    public Place place(Param<?> param) {
        Given<?> value = lookUp(param);
        return value == null ? place : value.entry().value().place();
    }

    /** Where one item of a list was written. */
    public Place place(Param<?> param, int listIndex) {
        Given<?> value = lookUp(param);
        List<Node> items =
                value == null ? List.of() : ListKind.items(value.entry().value());
        return listIndex < items.size() ? items.get(listIndex).place() : place(param);
    }

    public BadInput error(String cause) {
        return new BadInput(place, cause);
    }

    public BadInput error(Param<?> param, String cause) {
        return new BadInput(place(param), cause);
    }

    /** These settings, with the values of {@code base} for the keys that were not given here. */
    public Settings over(Settings base) {
        Given<?>[] values = Arrays.copyOf(given, given.length + base.given.length);
        System.arraycopy(base.given, 0, values, given.length, base.given.length);
        List<Param<?>> declared = new ArrayList<>(params);
        declared.addAll(base.params);
        return new Settings(declared, values, place.isKnown() ? place : base.place, context);
    }

    Settings at(Place newPlace) {
        return new Settings(params, given, newPlace, context);
    }

    public Fraction clockHz() {
        return context.clockHz();
    }

    /** The values as written and the defaults, in declared order, as maps, lists and strings. */
    public Map<String, Object> inEffect() {
        Map<String, Object> shown = new LinkedHashMap<>();
        for (Param<?> param : params) {
            Given<?> value = lookUp(param);
            if (value != null) {
                shown.put(param.name(), value.inEffect());
            } else {
                defaultInEffect(param).ifPresent(text -> shown.putIfAbsent(param.name(), text));
            }
        }
        return shown;
    }

    private <T> Optional<Object> defaultInEffect(Param<T> param) {
        return param.defaultNode()
                .map(text -> param.kind().inEffect(Objects.requireNonNull(context.defaultOf(param)), text));
    }
}
