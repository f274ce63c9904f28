package dev.tickwire.core.config;

import dev.tickwire.core.config.unit.BadQuantity;
import java.text.Normalizer;
import java.util.Locale;

/** How keys and type names are compared, and how they appear in messages. */
public final class Names {
    private Names() {}

    /** What is left of a name without letter case, spaces, hyphens and underscores; {@code WF²Q+} gives {@code wf2q+}. */
    public static String folded(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        StringBuilder folded = new StringBuilder(plain.length());
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            if (c != '_' && !Character.isWhitespace(c) && Character.getType(c) != Character.DASH_PUNCTUATION) {
                folded.append(c);
            }
        }
        return folded.toString();
    }

    /** One spelling for the Unicode forms of a name that look alike, such as an é and an e with an accent after it. */
    public static String canonical(String name) {
        return Normalizer.isNormalized(name, Normalizer.Form.NFC)
                ? name
                : Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Whether two texts are spellings of one name. */
    public static boolean same(String first, String second) {
        return first.equals(second) || folded(first).equals(folded(second));
    }

    /** A constant's name as scenarios write it: {@code FOO_BAR} is {@code foo-bar}. */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A number and a noun whose plural takes an s: {@code 1 packet}, {@code 2 packets}. */
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A user's text in quotes, cut short and on one line. */
    public static String quote(String text) {
        return BadQuantity.quote(text);
    }
}
