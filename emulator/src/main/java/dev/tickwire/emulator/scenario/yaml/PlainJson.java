package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON as programs write it, several times sooner than the YAML parser does and into the same tree. It gives up
 * at anything else, such as an escape, a letter outside ASCII or a mistake, and leaves the text to that parser.
 */
final class PlainJson {
    private static final int MAX_TEXT_LENGTH = 1000;

    private final String text;
    private final String name;
    private final Limits limits;
    private final SharedTexts texts = new SharedTexts();
    private int at;
    private int line = 1;
    private int lineStart;
    private long nodes;

    private PlainJson(String text, String name) {
        this.text = text;
        this.name = name;
        limits = new Limits(text.length());
    }

    static Optional<Node> parse(String text, String name) {
        PlainJson reader = new PlainJson(text, name);
        Node document = reader.peek() == '{' ? reader.node(1) : null;
        reader.peek();
        return reader.at == text.length() ? Optional.ofNullable(document) : Optional.empty();
    }

    private @Nullable Node node(int depth) {
        char first = peek();
        Place place = new Place(name, line, at - lineStart + 1);
        Limits.checkDepth(depth, place);
        limits.checkNodes(++nodes, false, place);
        return switch (first) {
            case '{' -> mapping(depth + 1, place);
            case '[' -> sequence(depth + 1, place);
            case '"' -> quoted(place);
            default -> bare(place);
        };
    }

    private @Nullable Node mapping(int depth, Place place) {
        at++;
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        while (!take('}')) {
            if (!(entries.isEmpty() || take(','))
                    || peek() != '"'
                    || !(node(depth) instanceof Node.Scalar key)
                    || charAt(at++) != ':') {
                return null;
            }
            Node value = node(depth);
            if (value == null
                    || value.isBlank()
                    || key.text().equals(TreeBuilder.MERGE_KEY)
                    || entries.put(key.text(), new Node.Entry(key.text(), key.place(), value)) != null) {
                return null;
            }
        }
        return new Node.Mapping(List.copyOf(entries.values()), place);
    }

    private @Nullable Node sequence(int depth, Place place) {
        at++;
        List<Node> items = new ArrayList<>();
        while (!take(']')) {
            Node item = items.isEmpty() || take(',') ? node(depth) : null;
            if (item == null) {
                return null;
            }
            items.add(item);
        }
        return new Node.Sequence(items, place);
    }

    private @Nullable Node quoted(Place place) {
        int start = ++at;
        for (char c = charAt(at); c != '"'; c = charAt(++at)) {
            if (c < ' ' || c > '~' || c == '\\' || at - start > MAX_TEXT_LENGTH) {
                return null;
            }
        }
        return new Node.Scalar(texts.shared(text.substring(start, at++)), place);
    }

    /** A number or a flag. A digit straight after a comma is for {@link CommaTrap} to judge. */
    private @Nullable Node bare(Place place) {
        int start = at;
        while ("0123456789+-.Eaeflrstu".indexOf(charAt(at)) >= 0) {
            at++;
        }
        boolean whole = at > start && at - start < MAX_TEXT_LENGTH && Character.isLetterOrDigit(charAt(at - 1));
        String word = text.substring(start, at);
        return !whole || (charAt(at) == ',' && Character.isDigit(charAt(at + 1)))
                ? null
                : new Node.Scalar(texts.shared(word), place);
    }

    private boolean take(char mark) {
        boolean found = peek() == mark;
        at += found ? 1 : 0;
        return found;
    }

    /** The next character after any white space. */
    private char peek() {
        for (char c = charAt(at); ; c = charAt(++at)) {
            if (c == '\n') {
                line++;
                lineStart = at + 1;
            } else if (c != ' ' && c != '\t') {
                return c;
            }
        }
    }

    private char charAt(int index) {
        return index < text.length() ? text.charAt(index) : 0;
    }
}
