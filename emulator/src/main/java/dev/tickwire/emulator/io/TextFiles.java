package dev.tickwire.emulator.io;

import dev.tickwire.core.config.BadInput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The one place that decodes users' text: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else
 * Windows-1252 with one warning. Lines come out ending in a line feed, whether they ended in CR, LF or both.
 */
public final class TextFiles {
    private TextFiles() {}

    /** Reads a whole file, which may hold at most {@code maxBytes}. */
    public static String readString(Path file, long maxBytes, Consumer<String> warnings) {
        try (InputStream in = open(file)) {
            byte[] bytes = in.readNBytes(Math.toIntExact(maxBytes));
            if (in.read() >= 0) {
                throw new BadInput(String.format(
                        Locale.ROOT, "%s: the file is larger than the limit of %,d bytes", file, maxBytes));
            }
            StringWriter text = new StringWriter(bytes.length);
            reader(new ByteArrayInputStream(bytes), file.toString(), warnings).transferTo(text);
            return text.toString();
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** Decodes a stream as it is read. Messages call it {@code name}. Closing the reader closes the stream. */
    public static Reader reader(InputStream in, String name, Consumer<String> warnings) throws IOException {
        return new DecodingReader(in, name, warnings);
    }

    /** Opens a file that the user named, or says why that cannot be done. */
    public static InputStream open(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInput(file + ": this is a folder; name a file in it");
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    /** The error to show when reading the file called {@code name} failed. */
    public static BadInput unreadable(String name, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadInput(name + ": no such file; check its name and folder");
        }
        if (cause instanceof AccessDeniedException) {
            return new BadInput(name + ": no permission to read this file");
        }
        return new BadInput(name + ": cannot read this file: " + cause.getMessage());
    }
}
