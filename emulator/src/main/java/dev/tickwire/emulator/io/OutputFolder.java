package dev.tickwire.emulator.io;

import dev.tickwire.core.config.BadInput;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

/**
 * A folder of results. Files are written under temporary names and get their own only on {@link #commit}, so that an
 * interrupt or a full disk leaves no half-written file and destroys no earlier result.
 */
public final class OutputFolder implements AutoCloseable {
    /** Writes one text file. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private static final int BUFFER_BYTES = 1 << 16;

    private final Path folder;

    /** The temporary file of each final one. */
    private final Map<Path, Path> pending = new LinkedHashMap<>();

    /** Keeps apart the temporary files of processes that share the folder, on any host. */
    private final String token = Long.toHexString(
            new SplittableRandom().nextLong() ^ ProcessHandle.current().pid());

    private final Thread cleanUp = new Thread(this::discard);
    private boolean discarded;

    /** Makes the folder if need be, so that a bad one is refused before the run. */
    public OutputFolder(Path folder) {
        this.folder = folder;
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw failure(folder, e);
        }
        if (!Files.isWritable(folder)) {
            throw failure(folder, new AccessDeniedException(folder.toString()));
        }
        Runtime.getRuntime().addShutdownHook(cleanUp);
    }

    /** The error to show for a file that could not be written. */
    public static BadInput failure(Path file, IOException cause) {
        String reason = cause.getMessage();
        if (cause instanceof FileAlreadyExistsException) {
            reason = "a file is in the way of the folder";
        } else if (cause instanceof AccessDeniedException) {
            reason = "permission denied";
        } else if (cause instanceof FileSystemException system && system.getReason() != null) {
            reason = system.getReason();
        }
        return new BadInput(file + ": cannot write: " + reason + "; earlier results are untouched");
    }

    /** Where a file will be once committed. */
    public Path resolve(String name) {
        return folder.resolve(name);
    }

    /** Opens a file, which the caller must close before the commit. */
    public synchronized OutputStream open(String name) {
        Path file = resolve(name);
        Path temporary = folder.resolve("." + name + "." + token + ".part");
        try {
            if (discarded) {
                throw new IOException("the run was interrupted");
            }
            pending.put(file, temporary);
            return new BufferedOutputStream(Files.newOutputStream(temporary), BUFFER_BYTES);
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** Writes a file in UTF-8. */
    public void write(String name, Content content) {
        try (Writer out = new BufferedWriter(new OutputStreamWriter(open(name), StandardCharsets.UTF_8))) {
            content.writeTo(out);
        } catch (IOException e) {
            throw failure(resolve(name), e);
        } catch (UncheckedIOException e) {
            throw failure(resolve(name), Objects.requireNonNull(e.getCause()));
        }
    }

    /** Gives every file written so far its final name. */
    public synchronized void commit() {
        pending.forEach((file, temporary) -> {
            try {
                Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw failure(file, e);
            }
        });
        pending.clear();
    }

    /** Deletes what was not committed. */
    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(cleanUp);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and has nothing left to do.
        }
    }

    private synchronized void discard() {
        discarded = true;
        pending.values().forEach(temporary -> temporary.toFile().delete());
        pending.clear();
    }
}
