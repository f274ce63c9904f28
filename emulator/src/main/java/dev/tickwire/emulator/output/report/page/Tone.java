package dev.tickwire.emulator.output.report.page;

import java.util.Locale;

/** What a statement means for the reader. Colour only repeats it: the words must say it too. */
public enum Tone {
    PLAIN,
    GOOD,
    WARNING,
    BAD;

    String cssClass() {
        return name().toLowerCase(Locale.ROOT);
    }
}
