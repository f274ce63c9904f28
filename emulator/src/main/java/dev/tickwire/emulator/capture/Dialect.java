package dev.tickwire.emulator.capture;

import org.jspecify.annotations.Nullable;

/**
 * What a source's settings say of how to read its file.
 *
 * @param link the one link of an ns-2 trace to read, or null
 * @param senders how many ends the numbers in a table's source column choose from, or 0 if they are not to be used
 * @param receivers the same for its destination column
 */
record Dialect(@Nullable String link, int senders, int receivers) {
    static final Dialect PLAIN = new Dialect(null, 0, 0);

    boolean numbersNodes() {
        return senders > 0;
    }
}
