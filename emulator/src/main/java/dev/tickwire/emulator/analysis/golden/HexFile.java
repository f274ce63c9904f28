package dev.tickwire.emulator.analysis.golden;

import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.io.OutputFolder;

/** A file for {@code $readmemh} that is being written, one word a line. */
final class HexFile implements AutoCloseable {
    private final OutputFile out;
    private long words;

    HexFile(OutputFolder folder, String name, String layout) {

        out = folder.open(name);
        out.ascii("// " + layout + "\n");
    }

    void add(String word) {
        out.ascii(word).put('\n');
        words++;
    }

    long words() {
        return words;
    }

    @Override
    public void close() {
        try {
            out.complete();
        } finally {
            out.abandon();
        }
    }
}
