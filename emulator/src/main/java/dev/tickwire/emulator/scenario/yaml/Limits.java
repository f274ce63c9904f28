package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Place;
import java.util.Locale;

/** The bounds that keep a scenario file from exhausting time, stack or heap. docs/limits.md states them. */
final class Limits {
    static final int MAX_FILE_BYTES = 32_000_000;
    static final int MAX_WORD_LENGTH = 100_000;
    static final int MAX_DEPTH = 100;
    static final long MAX_NODES = 5_000_000;

    /** Room for a node, its place and its text, and for the setting that it becomes. */
    private static final long HEAP_BYTES_PER_NODE = 160;

    /** Room for the file's text, and for the parts of it that nodes keep. */
    private static final long HEAP_BYTES_PER_CHARACTER = 3;

    private final long maxNodes;

    Limits(int textLength) {
        long heapBytes = Runtime.getRuntime().maxMemory() - HEAP_BYTES_PER_CHARACTER * textLength;
        this.maxNodes = Math.max(0, Math.min(MAX_NODES, heapBytes / HEAP_BYTES_PER_NODE));
    }

    static void checkDepth(int depth, Place place) {
        if (depth > MAX_DEPTH) {
            throw new BadInput(place, "nesting is deeper than the limit of " + MAX_DEPTH + " levels");
        }
    }

    /** Checks the number of keys and values so far, with each alias counted as all that it stands for. */
    void checkNodes(long nodes, boolean atAlias, Place place) {
        if (nodes <= maxNodes) {
            return;
        }
        throw new BadInput(
                place,
                String.format(
                        Locale.ROOT,
                        "%s the limit of %,d keys and values%s; write like flows once, with a count",
                        atAlias ? "aliases expand the scenario past" : "the scenario has more than",
                        maxNodes,
                        maxNodes < MAX_NODES ? " that fit this Java heap (-Xmx raises it)" : ""));
    }

    static BadInput wordTooLong(Place place) {
        return new BadInput(
                place,
                String.format(
                        Locale.ROOT, "a word or comment is longer than the limit of %,d characters", MAX_WORD_LENGTH));
    }
}
