package dev.tickwire.emulator.io;

import dev.tickwire.core.config.BadInput;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * A folder of results. Files are written under temporary names and get their own only on {@link #commit}, so that an
 * interrupt or a full disk leaves no half-written file and destroys no earlier result.
 */
public sealed class OutputFolder implements AutoCloseable permits ResultsFolder {
    /** Writes one file. */
    public interface Content {
        void writeTo(OutputFile out);
    }

    private final Path folder;

    /** The temporary file of each final one. */
    private final Map<Path, Path> pending = new LinkedHashMap<>();

    /** Keeps apart the temporary files of processes that share the folder, on any host. */
    private final String token = Long.toHexString(
            new SplittableRandom().nextLong() ^ ProcessHandle.current().pid());

    private final Thread cleanUp = new Thread(this::discard);
    private boolean discarded;
    private CompletableFuture<?> background = CompletableFuture.completedFuture(null);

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

    /** Opens a file, which the caller must complete before the commit. */
    public synchronized OutputFile open(String name) {
        Path file = resolve(name);
        Path temporary = folder.resolve("." + name + "." + token + ".part");
        try {
            if (discarded) {
                throw new IOException("the run was interrupted");
            }
            if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new IOException("a folder has its name");
            }
            pending.put(file, temporary);
            return new OutputFile(file, Files.newOutputStream(temporary));
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    /** Writes a whole file. */
    public void write(String name, Content content) {
        OutputFile file = open(name);
        try {
            content.writeTo(file);
            file.complete();
        } finally {
            file.abandon();
        }
    }

    /** Lets another thread do these writes, after those given earlier. The commit waits, and throws what they throw. */
    public void inBackground(Runnable writes) {
        background = background.thenRunAsync(writes, task -> new Thread(task, "output").start());
    }

    /** Gives every file written so far its final name. */
    public void commit() {
        try {
            background.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        rename();
    }

    private synchronized void rename() {
        if (discarded) {
            throw failure(folder, new IOException("the run was interrupted"));
        }
        try {
            publish(pending);
        } catch (IOException e) {
            throw failure(e instanceof FileSystemException cause ? Path.of(cause.getFile()) : folder, e);
        }
        pending.clear();
    }

    /** Moves each temporary file to the final one by which it is listed. */
    void publish(Map<Path, Path> temporaries) throws IOException {
        for (Map.Entry<Path, Path> file : temporaries.entrySet()) {
            Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Deletes what was not committed. */
    @Override
    public void close() {
        background.handle((done, failure) -> true).join();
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
