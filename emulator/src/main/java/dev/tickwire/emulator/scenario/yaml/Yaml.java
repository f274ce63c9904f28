package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Place;
import dev.tickwire.emulator.io.TextFiles;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Reads and writes YAML, and so JSON. Whatever cannot be read is a {@link BadInput} of one line. */
public final class Yaml {
    private Yaml() {}

    /** Reads a file, and drops any warning about its encoding. */
    public static Node read(Path file) {
        return read(file, warning -> {});
    }

    public static Node read(Path file, Consumer<String> warnings) {
        return parse(TextFiles.readString(file, Limits.MAX_FILE_BYTES, warnings), file.toString());
    }

    /** Reads a document whose places are lines and columns of {@code name}. */
    public static Node parse(String text, String name) {
        return PlainJson.parse(text, name).orElseGet(() -> {
            JsonComments.refuse(text, name);
            return new TreeBuilder(new Source(text, (line, column) -> new Place(name, line, column))).document();
        });
    }

    /** Reads a value from the command line, all of which is at {@code origin}, such as {@code --set seed=2}. */
    public static Node parseValue(String text, String origin) {
        Place place = Place.of(origin);
        return new TreeBuilder(new Source(text, (line, column) -> place)).document();
    }

    /**
     * Writes a {@link Node}, or a tree of maps, lists and scalars, so that it reads back the same. The text does not
     * depend on the layout, quotes, comments or anchors of the file that the tree came from.
     */
    public static String write(Object tree) {
        return TreeWriter.write(Node.of(tree));
    }
}
