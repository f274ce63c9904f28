package dev.tickwire.core.config;

import dev.tickwire.core.math.Fraction;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the meaning of a value depends on beside its text: the clock, the scenario's folder and its plug-ins. */
public final class Context {
    /** Finds the files that a scenario names. */
    @FunctionalInterface
    public interface FileResolver {
        /** The file called {@code name}; throws {@link IllegalArgumentException} with the cause if there is none. */
        Path resolve(String name);
    }

    /** Supplies algorithms that a registry lacks. */
    @FunctionalInterface
    public interface PluginResolver<F> {
        /** The algorithm that {@code type} stands for, or empty if {@code type} does not look like a plug-in. */
        Optional<Algorithm<F>> resolve(String type, Place place);
    }

    private record Reading(String text, Object value) {}

    private final Fraction clockHz;
    private final FileResolver files;
    private final Map<String, PluginResolver<?>> pluginsByRole;
    private final Map<Param<?>, Object> defaults = new ConcurrentHashMap<>();
    private final Map<Param<?>, Reading> lastQuantities = new ConcurrentHashMap<>();

    private Context(Fraction clockHz, FileResolver files, Map<String, PluginResolver<?>> pluginsByRole) {
        this.clockHz = clockHz;
        this.files = files;
        this.pluginsByRole = pluginsByRole;
    }

    /** A context with no plug-ins, which takes file names as they are. */
    public static Context of(Fraction clockHz) {
        return new Context(clockHz, Path::of, Map.of());
    }

    /** {@link #of} at 1 GHz. */
    public static Context standard() {
        return of(Fraction.of(1_000_000_000));
    }

    public Context withFiles(FileResolver resolver) {
        return new Context(clockHz, resolver, pluginsByRole);
    }

    public <F> Context withPlugins(Registry<F> registry, PluginResolver<F> resolver) {
        Map<String, PluginResolver<?>> plugins = new HashMap<>(pluginsByRole);
        plugins.put(registry.role(), resolver);
        return new Context(clockHz, files, plugins);
    }

    Fraction clockHz() {
        return clockHz;
    }

    Path file(String name) {
        return files.resolve(name);
    }

    @SuppressWarnings("unchecked") // withPlugins ties the resolver's type to the registry's.
    <F> Optional<Algorithm<F>> plugin(Registry<F> registry, String type, Place place) {
        PluginResolver<F> resolver = (PluginResolver<F>) pluginsByRole.get(registry.role());
        return resolver == null ? Optional.empty() : resolver.resolve(type, place);
    }

    /** A default is read once for each context, however many groups leave it out. */
    @SuppressWarnings("unchecked") // Each value was read by the kind of its key.
    <T> @Nullable T defaultOf(Param<T> param) {
        // Not computeIfAbsent: reading one default may ask for another.
        T value = (T) defaults.get(param);
        if (value == null && param.defaultText().isPresent()) {
            value = param.kind().read(param.defaultNode().orElseThrow(), param.name(), this);
            defaults.put(param, value);
        }
        return value;
    }

    /** Reads a value. A long list of links or flows repeats its quantities, so each key remembers its last. */
    @SuppressWarnings("unchecked") // Each value was read by the kind of its key.
    <T> T read(Param<T> param, Node node) {
        if (!(param.kind() instanceof QuantityKind<T> && node instanceof Node.Scalar scalar)) {
            return param.kind().read(node, param.name(), this);
        }
        Reading last = lastQuantities.get(param);
        if (last == null || !last.text().equals(scalar.text())) {
            last = new Reading(scalar.text(), param.kind().read(node, param.name(), this));
            lastQuantities.put(param, last);
        }
        return (T) last.value();
    }
}
