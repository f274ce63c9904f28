package dev.tickwire.emulator.experiment.sweep;

import dev.tickwire.core.config.Context;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Notes every file that a scenario asks for. */
final class FileRecorder implements Context.FileResolver {
    private final Context.FileResolver resolver;
    private final Map<String, Path> found = new TreeMap<>();

    /** A plug-in that is not beside the scenario is asked for again by its absolute path in the working folder. */
    private final Map<String, String> missedByAbsolutePath = new HashMap<>();

    FileRecorder(Context.FileResolver resolver) {
        this.resolver = resolver;
    }

    @Override
    public Path resolve(String name) {
        try {
            Path file = found.computeIfAbsent(name, resolver::resolve);
            found.put(missedByAbsolutePath.getOrDefault(name, name), file);
            return file;
        } catch (IllegalArgumentException e) {
            missedByAbsolutePath.put(new File(name).getAbsolutePath(), name);
            throw e;
        }
    }

    /** The files, by the names that the scenario gives them. */
    Map<String, Path> found() {
        return found;
    }
}
