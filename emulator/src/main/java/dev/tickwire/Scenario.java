package dev.tickwire;

import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Place;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.plugins.Plugins;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import dev.tickwire.plugin.PortView;
import dev.tickwire.plugin.SchedulerPlugin;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A scenario, with the keys and values of a scenario file. It is immutable, and can be run any number of times, from
 * any number of threads. Faults in it throw {@link ScenarioException}, at the latest when it is started.
 */
public final class Scenario {
    private final ScenarioFile file;

    private Scenario(Supplier<ScenarioFile> source) {
        file = ScenarioException.guard(source);
    }

    /** Reads a YAML or JSON file. The files that it names are relative to its folder. */
    public static Scenario read(Path path) {
        return new Scenario(() -> ScenarioFile.read(path));
    }

    /** Reads YAML or JSON text. The files that it names are relative to the working folder. */
    public static Scenario parse(String text) {
        return new Scenario(() -> ScenarioFile.of(Yaml.parse(text, "scenario"), Path.of("")));
    }

    /** Builds a scenario from maps, lists, strings and numbers. */
    public static Scenario of(Map<String, ?> keys) {
        return new Scenario(() -> ScenarioFile.of(Node.of(keys), Path.of("")));
    }

    /**
     * The same scenario with one value replaced.
     *
     * @param key a dotted path, as for {@code --set}
     * @param value a string, a number, or a map or list of such
     */
    public Scenario with(String key, Object value) {
        return new Scenario(() -> file.set(key, Node.of(value, Place.of(key))));
    }

    /** The same scenario, in which a port's {@code scheduler} may be this name. Each such port calls the factory. */
    public Scenario withScheduler(String name, Function<PortView, ? extends SchedulerPlugin> factory) {
        return new Scenario(() -> file.withScheduler(Plugins.algorithm(name, factory)));
    }

    /** Runs it to its end. */
    public Results run() {
        try (Run run = start()) {
            return run.finish();
        }
    }

    /** Sets up a run at cycle 0, to be stepped. */
    public Run start() {
        return ScenarioException.guard(() -> new Run(file));
    }
}
