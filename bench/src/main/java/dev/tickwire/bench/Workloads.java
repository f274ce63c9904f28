package dev.tickwire.bench;

import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/** The scenarios and the peers' programs that the jar holds. */
final class Workloads {
    private Workloads() {}

    static String text(String name) {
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
