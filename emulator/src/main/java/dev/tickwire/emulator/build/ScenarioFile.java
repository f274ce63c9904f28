package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Context;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.port.scheduler.Scheduler;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.emulator.plugins.Plugins;
import dev.tickwire.emulator.scenario.FlowKeys;
import dev.tickwire.emulator.scenario.ScenarioKeys;
import dev.tickwire.emulator.scenario.yaml.Overrides;
import dev.tickwire.emulator.scenario.yaml.ScenarioFolder;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A scenario's text, with any overrides. It is immutable, and gives a fresh plan for each run. */
public final class ScenarioFile {
    static final Param<List<Settings>> FLOWS = FlowKeys.flows(SourceTypes.SOURCE);

    /** Every key at the top level. */
    public static final List<Param<?>> KEYS = ScenarioKeys.all(FLOWS);

    private static final long FORMAT_VERSION = 1;

    private final Node root;
    private final Context.FileResolver files;
    private final Map<String, Algorithm<Scheduler.Factory>> schedulers;
    private final List<String> warnings;

    private ScenarioFile(
            Node root,
            Context.FileResolver files,
            Map<String, Algorithm<Scheduler.Factory>> schedulers,
            List<String> warnings) {
        this.root = root;
        this.files = files;
        this.schedulers = schedulers;
        this.warnings = warnings;
    }

    public static ScenarioFile read(Path file) {
        List<String> warnings = new ArrayList<>();
        Node root = Yaml.read(file, warnings::add);
        return new ScenarioFile(root, ScenarioFolder.of(file), Map.of(), List.copyOf(warnings));
    }

    /** A scenario whose file names are relative to the given folder. */
    public static ScenarioFile of(Node root, Path folder) {
        return new ScenarioFile(root, new ScenarioFolder(folder), Map.of(), List.of());
    }

    /** The same with one value replaced, written {@code KEY=VALUE}. */
    public ScenarioFile set(String assignment) {
        return withRoot(Overrides.apply(root, assignment));
    }

    public ScenarioFile set(String key, Node value) {
        return withRoot(Overrides.apply(root, key, value));
    }

    public ScenarioFile withRoot(Node newRoot) {
        return new ScenarioFile(newRoot, files, schedulers, warnings);
    }

    /** The same, with its traces and plug-ins found another way. */
    public ScenarioFile withFiles(Context.FileResolver resolver) {
        return new ScenarioFile(root, resolver, schedulers, warnings);
    }

    /** The same, but it tells of each trace and plug-in that it finds. */
    public ScenarioFile notingFiles(Consumer<Path> found) {
        return withFiles(name -> {
            Path file = files.resolve(name);
            found.accept(file);
            return file;
        });
    }

    /** The same, able to name one more scheduler. */
    public ScenarioFile withScheduler(Algorithm<Scheduler.Factory> scheduler) {
        if (Schedulers.REGISTRY.find(scheduler.name()).isPresent()) {
            throw new BadInput(Names.quote(scheduler.name()) + " is the name of a built-in scheduler; choose another");
        }
        Map<String, Algorithm<Scheduler.Factory>> more = new HashMap<>(schedulers);
        more.put(scheduler.name(), scheduler);
        return new ScenarioFile(root, files, more, warnings);
    }

    public Node root() {
        return root;
    }

    /** How it finds its traces and plug-ins. */
    public Context.FileResolver files() {
        return files;
    }

    /** What the user should know about how the file was read. */
    public List<String> warnings() {
        return warnings;
    }

    public Settings settings() {
        Settings first = Settings.bindOnly(List.of(ScenarioKeys.VERSION, ScenarioKeys.CLOCK), root, Context.standard());
        if (first.get(ScenarioKeys.VERSION) != FORMAT_VERSION) {
            throw first.error(
                    ScenarioKeys.VERSION,
                    "this Tickwire reads scenarios of version " + FORMAT_VERSION + ", not "
                            + first.get(ScenarioKeys.VERSION) + "; a later release may read it");
        }
        Context context = Context.of(first.get(ScenarioKeys.CLOCK))
                .withFiles(files)
                .withPlugins(Schedulers.REGISTRY, this::plugin);
        return Settings.bind(KEYS, root, context);
    }

    public Plan plan() {
        return new Plan(settings());
    }

    private Optional<Algorithm<Scheduler.Factory>> plugin(String type, Place place) {
        if (!Plugins.isSourceFile(type)) {
            return Optional.ofNullable(schedulers.get(type));
        }
        return Optional.of(Plugins.compile(type, sourceFile(type, place)));
    }

    /** A name typed on the command line, which has no line number, may also be relative to the working folder. */
    private Path sourceFile(String name, Place place) {
        try {
            return files.resolve(name);
        } catch (IllegalArgumentException e) {
            File typed = new File(name);
            if (place.line() == 0 && !typed.isAbsolute() && typed.isFile()) {
                return sourceFile(typed.getAbsolutePath(), place);
            }
            throw new BadInput(place, String.valueOf(e.getMessage()));
        }
    }
}
