package dev.tickwire.emulator.io;

import dev.tickwire.core.config.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The folder of {@code --out}, which holds the results of one run. A commit removes the files that an earlier run
 * wrote. It never touches a file that the command reads, and keeps a copy of any other that is in its way.
 */
public final class ResultsFolder extends OutputFolder {
    private final Path path;
    private final Collection<Path> inputs;
    private final Consumer<String> warnings;
    private @Nullable String mainFile;

    /** What this run has committed, and what it has kept of the last. */
    private @Nullable Inventory current;

    /**
     * Makes the folder if need be.
     *
     * @param inputs the files that the command reads, to which more may be added later
     */
    public ResultsFolder(Path path, Collection<Path> inputs, Consumer<String> warnings) {
        super(path);
        this.path = path;
        this.inputs = inputs;
        this.warnings = warnings;
    }

    /** Refuses to put a file of that name in the folder, if the command reads it by any path or link. */
    public static void requireUnread(Path folder, String name, Collection<Path> inputs) {
        if (isAmong(folder.resolve(name), inputs)) {
            throw new BadInput(folder.resolve(name) + ": this command reads the file, and its results would overwrite"
                    + " it; choose another --out, or rename the file");
        }
    }

    /** Keeps the earlier files if this one comes out as it was, since they are then of the same run. */
    public void continueIfUnchanged(String name) {
        mainFile = name;
    }

    @Override
    public synchronized OutputFile open(String name) {
        requireUnread(path, name, inputs);
        return super.open(name);
    }

    @Override
    void publish(Map<Path, Path> temporaries) throws IOException {
        Inventory written = new Inventory();
        for (Map.Entry<Path, Path> file : temporaries.entrySet()) {
            written.add(nameOf(file.getKey()), file.getValue());
        }
        Inventory earlier = current == null ? Inventory.of(path) : current;
        for (Path file : temporaries.keySet()) {
            if (holdsData(file) && !earlier.vouchesFor(file) && !written.vouchesFor(file)) {
                keepCopy(file);
            }
        }
        if (current != null || (mainFile != null && written.agreesWith(earlier, mainFile))) {
            written.addMissing(earlier);
        }
        for (String name : earlier.names()) {
            if (!written.names().contains(name)) {
                removeStale(resolve(name), earlier);
            }
        }
        open(Inventory.FILE).text(written.toText()).complete();
        super.publish(temporaries);
        current = written;
    }

    private void keepCopy(Path file) throws IOException {
        Path copy = resolve(nameOf(file) + ".bak");
        for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
            copy = resolve(nameOf(file) + ".bak" + number);
        }
        Files.move(file, copy);
        warnings.accept(file + " was not as Tickwire wrote it, so it is kept as " + nameOf(copy));
    }

    private void removeStale(Path file, Inventory earlier) throws IOException {
        if (isAmong(file, inputs)) {
            warnings.accept(file + " is from an earlier run; it stays, since this run reads it");
        } else if (earlier.vouchesFor(file)) {
            Files.deleteIfExists(file);
        } else if (Files.exists(file)) {
            warnings.accept(file + " is not from this run; it stays, since it has changed since Tickwire wrote it");
        }
    }

    private static boolean holdsData(Path file) throws IOException {
        return Files.isSymbolicLink(file) || (Files.exists(file) && Files.size(file) > 0);
    }

    private static boolean isAmong(Path file, Collection<Path> others) {
        return Files.exists(file) && others.stream().anyMatch(other -> isSame(file, other));
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException gone) {
            return false;
        }
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
