package dev.tickwire.emulator.trace;

import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.io.OutputFolder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Holds the body of a file whose header is known only at the end. It leaves nothing behind. */
final class Spool {
    private static final int CHUNK_BYTES = 1 << 16;

    private final Path owner;
    private final FileChannel channel;
    private final OutputFile body;

    /** Lies beside the file that it is for, since the system's temporary folder may be small. */
    Spool(Path owner) {
        this.owner = owner;
        try {
            channel = FileChannel.open(
                    owner.resolveSibling("." + owner.getFileName() + "."
                            + ProcessHandle.current().pid() + ".body"),
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw OutputFolder.failure(owner, e);
        }
        body = new OutputFile(owner, Channels.newOutputStream(channel));
    }

    OutputFile body() {
        return body;
    }

    /** Appends what has been written. */
    void copyTo(OutputFile out) {
        body.flush();
        try {
            InputStream in = Channels.newInputStream(channel.position(0));
            byte[] chunk = new byte[CHUNK_BYTES];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                out.put(chunk, 0, count);
            }
        } catch (IOException e) {
            throw OutputFolder.failure(owner, e);
        }
    }
}
