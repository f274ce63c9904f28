package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Place;
import java.io.Reader;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * The text under the parser. No-break spaces, and tabs that cannot change the structure, are passed on as spaces, one
 * for one, so that columns stay true.
 */
final class Source {
    /** Makes the place of a line and column, both counted from 1. */
    @FunctionalInterface
    interface Locator {
        Place at(int line, int column);
    }

    private static final Pattern JSON_START = Pattern.compile("\\s*+[{\\[]");
    private static final char NO_BREAK_SPACE = 0xA0;

    private final String text;
    private final Locator locator;
    private final boolean indentationMatters;
    private final LoadSettings settings =
            LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
    private final StreamReader stream;

    Source(String text, Locator locator) {
        this.text = text;
        this.locator = locator;
        this.indentationMatters = !JSON_START.matcher(text).lookingAt();
        this.stream = new StreamReader(settings, new Feed());
    }

    int length() {
        return text.length();
    }

    Parser parser() {
        return new ParserImpl(settings, stream);
    }

    Place place(Optional<Mark> mark) {
        return mark.map(at -> locator.at(at.getLine() + 1, at.getColumn() + 1)).orElseGet(this::current);
    }

    /** How far the parser has read. */
    Place current() {
        return locator.at(stream.getLine() + 1, stream.getColumn() + 1);
    }

    /** The line that a mark is on. */
    String line(Mark mark) {
        return text.lines().skip(mark.getLine()).findFirst().orElse("");
    }

    private final class Feed extends Reader {
        private int position;
        private int codePoints;
        private int line = 1;
        private int lineStart;
        private int contentStart = endOfIndentation(0);

        @Override
        public int read(char[] buffer, int offset, int length) {
            // The parser copies all that it has looked ahead at for each read, which is quadratic in a word's length.
            if (codePoints - stream.getIndex() > Limits.MAX_WORD_LENGTH) {
                throw Limits.wordTooLong(current());
            }
            int count = 0;
            // One place is kept free, so that a surrogate pair is never split.
            while (count < length - 1 && position < text.length()) {
                count += Character.toChars(next(), buffer, offset + count);
            }
            return count == 0 ? -1 : count;
        }

        private int next() {
            int c = text.codePointAt(position);
            if (!StreamReader.isPrintable(c)) {
                throw error(String.format(
                        Locale.ROOT,
                        "found the control character U+%04X; a scenario is a text file in YAML or JSON",
                        c));
            }
            if (c == '\t' && indentationMatters && position < contentStart && hasContent()) {
                throw error("this line is indented with a tab; YAML is indented with spaces");
            }
            position += Character.charCount(c);
            codePoints++;
            if (c == '\n') {
                line++;
                lineStart = position;
                contentStart = endOfIndentation(position);
            }
            return c == '\t' || c == NO_BREAK_SPACE ? ' ' : c;
        }

        private int endOfIndentation(int start) {
            int end = start;
            while (end < text.length() && (text.charAt(end) == '\t' || Character.isSpaceChar(text.charAt(end)))) {
                end++;
            }
            return end;
        }

        private boolean hasContent() {
            return contentStart < text.length() && "#\r\n".indexOf(text.charAt(contentStart)) < 0;
        }

        private BadInput error(String cause) {
            return new BadInput(locator.at(line, position - lineStart + 1), cause);
        }

        @Override
        public void close() {
            // A string holds nothing to release.
        }
    }
}
