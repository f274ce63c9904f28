package dev.tickwire.emulator.analysis.golden;

import dev.tickwire.core.config.Place;
import dev.tickwire.emulator.io.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A text file read line by line, with the place of each for errors. */
final class Lines implements AutoCloseable {
    private final String name;
    private final BufferedReader reader;
    private int line;

    Lines(Path file, Consumer<String> warnings) {
        name = file.toString();
        try {
            reader = new BufferedReader(TextFiles.reader(TextFiles.open(file), name, warnings));
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
    }

    /** The next line, or null at the end. */
    @Nullable
    String next() {
        try {
            line++;
            return reader.readLine();
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
    }

    /** A place in the line last read; column 0 is the whole line. */
    Place place(int column) {
        return new Place(name, line, column);
    }

    @Override
    public void close() {
        try {
            reader.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
    }
}
