package dev.tickwire.emulator.output.table;

/** What a statement means for the reader. Colour only repeats it: the words must say it too. */
public enum Tone {
    PLAIN,
    GOOD,
    WARNING,
    BAD
}
