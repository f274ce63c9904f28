package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Place;
import java.util.regex.Pattern;

/** Finds JavaScript's comments in JSON, which the parser would take for part of a key or a value. */
final class JsonComments {
    private static final Pattern JSON_START = Pattern.compile("\\s*+(\\{\\s*+\"|(\\{\\s*+)?/[/*])");

    /** After anything else, as in a URL, a slash belongs to a value. */
    private static final String BEFORE_A_COMMENT = " \t\r\n{}[],\"";

    private JsonComments() {}

    /** Throws {@link BadInput} at the first comment, if the text starts as JSON does. */
    static void refuse(String text, String name) {
        if (!JSON_START.matcher(text).lookingAt()) {
            return;
        }
        for (int at = 0; at < text.length(); at = after(text, at)) {
            if ((text.startsWith("//", at) || text.startsWith("/*", at)) && standsApart(text, at)) {
                int line =
                        1 + (int) text.chars().limit(at).filter(c -> c == '\n').count();
                throw new BadInput(
                        new Place(name, line, at - text.lastIndexOf('\n', at)),
                        "found a " + text.substring(at, at + 2)
                                + " comment, which JSON does not have; remove it, or start it with #");
            }
        }
    }

    private static boolean standsApart(String text, int at) {
        return at == 0 || BEFORE_A_COMMENT.indexOf(text.charAt(at - 1)) >= 0;
    }

    /** The end of the quoted text, YAML comment or single character that starts here. */
    private static int after(String text, int start) {
        char first = text.charAt(start);
        boolean opens = first == '"' || ((first == '\'' || first == '#') && standsApart(text, start));
        if (!opens) {
            return start + 1;
        }
        char last = first == '#' ? '\n' : first;
        int at = start + 1;
        while (at < text.length() && text.charAt(at) != last) {
            at += first == '"' && text.charAt(at) == '\\' ? 2 : 1;
        }
        return at + 1;
    }
}
