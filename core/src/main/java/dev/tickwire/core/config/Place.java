package dev.tickwire.core.config;

/**
 * Where a piece of input was written.
 *
 * @param file a file's name, or another origin such as {@code --set stop=1s}; empty when unknown
 * @param line counted from 1; 0 when unknown
 * @param column counted from 1; 0 when unknown
 */
public record Place(String file, int line, int column) {
    /** The place of values that were built in code. */
    public static final Place UNKNOWN = new Place("", 0, 0);

    /** A whole file, or an origin that has no lines. */
    public static Place of(String file) {
        return new Place(file, 0, 0);
    }

    public boolean isKnown() {
        return line != 0 || !file.isEmpty();
    }

    /** The known parts, as compilers print them: {@code router.yaml:14:16}. */
    @Override
    public String toString() {
        if (line == 0) {
            return file;
        }
        return column == 0 ? file + ":" + line : file + ":" + line + ":" + column;
    }
}
