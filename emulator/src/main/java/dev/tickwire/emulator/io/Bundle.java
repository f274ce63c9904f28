package dev.tickwire.emulator.io;

import dev.tickwire.core.config.BadInput;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** A folder of files inside the jar. */
public final class Bundle {
    /** The contents by path within the folder, with forward slashes. */
    private final Map<String, byte[]> files = new TreeMap<>();

    /** Reads a folder of resources, such as {@code dev/tickwire/examples}. */
    public Bundle(String folder) {
        URL url = Objects.requireNonNull(Bundle.class.getResource("/" + folder), folder);
        try {
            if (url.openConnection() instanceof JarURLConnection connection) {
                connection.setUseCaches(false);
                readJar(connection, folder + "/");
            } else {
                readFolder(Path.of(url.toURI()));
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read " + url, e);
        }
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(files.keySet());
    }

    public String text(String name) {
        return new String(Objects.requireNonNull(files.get(name), name), StandardCharsets.UTF_8);
    }

    /** Writes some of its files to a folder. It refuses, before it writes any, to replace one that has been changed. */
    public void writeTo(Path folder, Collection<String> names) {
        Path file = folder;
        try {
            for (String name : names) {
                file = folder.resolve(name);
                if (Files.exists(file) && !Arrays.equals(Files.readAllBytes(file), files.get(name))) {
                    throw new BadInput(file + " exists and differs; move it away, or choose another folder");
                }
            }
            for (String name : names) {
                file = folder.resolve(name);
                write(file, Objects.requireNonNull(files.get(name)));
            }
        } catch (IOException e) {
            throw OutputFolder.failure(file, e);
        }
    }

    private static void write(Path file, byte[] content) {
        try (OutputFolder parent =
                new OutputFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()))) {
            parent.write(String.valueOf(file.getFileName()), out -> out.put(content));
            parent.commit();
        }
    }

    private void readJar(JarURLConnection connection, String prefix) throws IOException {
        try (JarFile jar = connection.getJarFile()) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
                    files.put(
                            entry.getName().substring(prefix.length()),
                            jar.getInputStream(entry).readAllBytes());
                }
            }
        }
    }

    private void readFolder(Path root) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
    }
}
