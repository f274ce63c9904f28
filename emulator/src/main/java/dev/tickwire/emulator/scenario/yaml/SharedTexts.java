package dev.tickwire.emulator.scenario.yaml;

import java.util.HashMap;
import java.util.Map;

/** Keeps one copy of the few keys and values that a long list of flows repeats. */
final class SharedTexts {
    private static final int MOST = 4096;

    private final Map<String, String> texts = new HashMap<>();

    String shared(String text) {
        String earlier = texts.size() < MOST ? texts.putIfAbsent(text, text) : texts.get(text);
        return earlier == null ? text : earlier;
    }
}
