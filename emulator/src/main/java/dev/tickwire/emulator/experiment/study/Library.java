package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.io.Bundle;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds studies: the papers' own, in the jar, or a user's. */
public final class Library {
    private static final String SUFFIX = ".study.yaml";

    private final Bundle bundle = new Bundle("dev/tickwire/studies");

    private final Set<Path> inputs = ConcurrentHashMap.newKeySet();

    /** The user's files that its studies have read so far. */
    public Set<Path> inputs() {
        return inputs;
    }

    /** The studies of a paper, one study, or those of a file or folder; all of the papers' for no choice. */
    public List<Study> find(@Nullable String choice) {
        List<String> names = builtIn(choice);
        if (!names.isEmpty() || choice == null) {
            return names.stream().map(this::open).toList();
        }
        if (!new File(choice).exists()) {
            throw unknown(choice);
        }
        return read(Path.of(choice));
    }

    /** Writes out the chosen papers' studies with their scenarios, and gives the files' names. */
    public List<String> write(@Nullable String choice, Path folder) {
        List<String> papers = builtIn(choice).stream().map(Library::paperOf).toList();
        if (papers.isEmpty()) {
            throw unknown(String.valueOf(choice));
        }
        List<String> files = bundle.names().stream()
                .filter(file -> papers.contains(paperOf(file)))
                .toList();
        bundle.writeTo(folder, files);
        return files;
    }

    private List<String> builtIn(@Nullable String choice) {
        return bundle.names().stream()
                .filter(file -> file.endsWith(SUFFIX))
                .map(Library::withoutSuffix)
                .filter(name -> choice == null || Names.same(name, choice) || Names.same(paperOf(name), choice))
                .toList();
    }

    private BadInput unknown(String choice) {
        List<String> studies = builtIn(null);
        List<String> papers = studies.stream().map(Library::paperOf).distinct().toList();
        String hint = studies.stream()
                .filter(name -> name.endsWith("/" + choice))
                .findFirst()
                .or(() -> Suggestions.closest(choice, choice.contains("/") ? studies : papers))
                .map(name -> "did you mean " + Names.quote(name) + "?")
                .orElse("the papers are " + String.join(", ", papers) + ".");
        return new BadInput("there is no study, file or folder " + Names.quote(choice) + "; " + hint
                + " \"tickwire reproduce --list\" shows every study");
    }

    private Study open(String name) {
        return new Study(
                name, parse(name + SUFFIX), file -> ScenarioFile.of(parse(paperOf(name) + "/" + file), Path.of("")));
    }

    private Node parse(String file) {
        return Yaml.parse(bundle.text(file), file);
    }

    private List<Study> read(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(read(path, String.valueOf(path.getFileName())));
        }
        try (Stream<Path> tree = Files.walk(path.toRealPath())) {
            Path root = path.toRealPath();
            List<Study> studies = tree.filter(file -> file.toString().endsWith(SUFFIX))
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .map(name -> read(path.resolve(name), name))
                    .toList();
            if (studies.isEmpty()) {
                throw new BadInput(path + " holds no study; a study's file name ends in " + SUFFIX);
            }
            return studies;
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput("cannot read the folder " + path + ": " + e.getMessage());
        }
    }

    private Study read(Path file, String name) {
        inputs.add(file);
        Node root = Yaml.read(file);
        if (root instanceof Node.Mapping keys && keys.find("flows").isPresent()) {
            throw new BadInput(
                    file + " is a scenario, not a study; give its " + SUFFIX + " file, or use \"tickwire run\"");
        }
        return new Study(withoutSuffix(name), root, other -> {
            inputs.add(file.resolveSibling(other));
            return ScenarioFile.read(file.resolveSibling(other)).notingFiles(inputs::add);
        });
    }

    private static String paperOf(String name) {
        return name.substring(0, name.indexOf('/'));
    }

    private static String withoutSuffix(String file) {
        return file.endsWith(SUFFIX) ? file.substring(0, file.length() - SUFFIX.length()) : file;
    }
}
