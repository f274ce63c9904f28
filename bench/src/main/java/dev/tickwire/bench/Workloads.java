package dev.tickwire.bench;

import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The scenarios and the peers' programs that the jar holds. */
final class Workloads {
    private Workloads() {}

    /** The file {@code tree-N.yaml} is made on request: the fat tree of N hosts. */
    static String text(String name) {
        for (FatTree tree : List.of(new FatTree(8), new FatTree(16))) {
            if (name.equals("tree-" + tree.hosts() + ".yaml")) {
                return tree.yaml();
            }
        }
        try (InputStream in = Objects.requireNonNull(Workloads.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static ScenarioFile scenario(String name) {
        return ScenarioFile.of(Yaml.parse(text(name), name), Path.of(""));
    }

    /** Writes one out, for another process to read. */
    static Path write(String name, Path folder) throws IOException {
        return Files.writeString(folder.resolve(name), text(name));
    }
}
