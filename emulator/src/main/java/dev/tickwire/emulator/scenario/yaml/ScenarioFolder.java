package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.Context;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Suggestions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds the files that a scenario names, relative to its folder. */
public record ScenarioFolder(Path folder) implements Context.FileResolver {
    private static final int MAX_NEIGHBOURS = 10_000;

    /** The folder that holds {@code scenarioFile}. */
    public static ScenarioFolder of(Path scenarioFile) {
        return new ScenarioFolder(folderOf(scenarioFile));
    }

    @Override
    public Path resolve(String name) {
        Path file = path(name);
        if (!Files.exists(file)) {
            // A scenario written on Windows should run anywhere.
            file = path(name.replace('\\', '/'));
        }
        if (Files.isDirectory(file)) {
            throw new IllegalArgumentException(Names.quote(name) + " is a folder; name a file in it");
        }
        if (!Files.exists(file)) {
            throw new IllegalArgumentException("no such file \"" + file + "\"; " + advice(file));
        }
        return file;
    }

    private Path path(String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException(Names.quote(name) + " cannot be a file's name: " + e.getReason(), e);
        }
    }

    private static String advice(Path file) {
        Path parent = folderOf(file);
        if (!Files.isDirectory(parent)) {
            return "there is no folder \"" + parent + "\" (paths are relative to the scenario's folder)";
        }
        return Suggestions.closest(String.valueOf(file.getFileName()), namesIn(parent))
                .map(name -> "did you mean " + Names.quote(name) + "?")
                .orElse("check its name (paths are relative to the scenario's folder)");
    }

    private static List<String> namesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.limit(MAX_NEIGHBOURS)
                    .map(file -> String.valueOf(file.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }
}
