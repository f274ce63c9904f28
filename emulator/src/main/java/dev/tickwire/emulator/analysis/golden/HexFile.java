package dev.tickwire.emulator.analysis.golden;

import dev.tickwire.emulator.io.OutputFolder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** A file for {@code $readmemh} that is being written, one word a line. */
final class HexFile implements AutoCloseable {
    private final Path path;
    private final OutputStream out;
    private long words;

    HexFile(OutputFolder folder, String name, String layout) {
        path = folder.resolve(name);
        out = folder.open(name);
        line("// " + layout);
    }

    void add(String word) {
        line(word);
        words++;
    }

    long words() {
        return words;
    }

    private void line(String text) {
        try {
            out.write(text.getBytes(StandardCharsets.US_ASCII));
            out.write('\n');
        } catch (IOException e) {
            throw OutputFolder.failure(path, e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw OutputFolder.failure(path, e);
        }
    }
}
