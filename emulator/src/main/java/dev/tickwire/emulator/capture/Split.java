package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Suggestions;
import java.util.List;
import java.util.stream.Stream;

/** How a trace is divided into reported flows. */
enum Split {
    NONE("none"),
    FIVE_TUPLE("5-tuple"),
    FLOW("flow");

    private final String word;

    Split(String word) {
        this.word = word;
    }

    static Split parse(String text) {
        List<String> words = Stream.of(values()).map(split -> split.word).toList();
        return Stream.of(values())
                .filter(split -> Names.same(split.word, text) || Names.same(split.name(), text))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "unknown value " + Names.quote(text) + "; " + Suggestions.didYouMean(text, words)));
    }
}
