package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Tag;
import org.snakeyaml.engine.v2.parser.Parser;

/** Builds a {@link Node} straight from the parser's events, since the library's own tree takes several times the heap. */
final class TreeBuilder {
    static final Set<String> NULLS = Set.of("null", "Null", "NULL", "~");
    static final String MERGE_KEY = "<<";

    /** An anchor takes as much heap as this many nodes. */
    private static final int ANCHOR_WEIGHT = 2;

    /** A node with an anchor, and how much an alias of it adds to the tree. */
    private record Anchored(Node node, long nodes, int levels) {}

    private final Source source;
    private final Parser parser;
    private final Limits limits;
    private final Map<String, Anchored> anchors = new LinkedHashMap<>();
    private final SharedTexts texts = new SharedTexts();
    private long nodes;
    private int deepest;

    TreeBuilder(Source source) {
        this.source = source;
        this.parser = source.parser();
        this.limits = new Limits(source.length());
    }

    /** The one document; blank if there is none. */
    Node document() {
        try {
            return onlyDocument();
        } catch (MarkedYamlEngineException e) {
            throw SyntaxErrors.explain(e, source);
        } catch (YamlEngineException | IllegalArgumentException e) {
            // The scanner lets the latter through for an escape such as \UFFFFFFFF.
            throw new BadInput(source.current(), "not valid YAML: " + e.getMessage());
        }
    }

    private Node onlyDocument() {
        Node document = Node.of("", source.place(parser.next().getStartMark()));
        while (!parser.checkEvent(Event.ID.StreamEnd)) {
            Place start = source.place(parser.next().getStartMark());
            Node next = node(parser.next(), 1);
            if (document.isBlank()) {
                document = next;
            } else if (!next.isBlank()) {
                throw new BadInput(
                        start, "a second document starts here; a file holds one scenario, so remove the ---");
            }
            parser.next();
        }
        return document;
    }

    private Node node(Event event, int depth) {
        Place place = source.place(event.getStartMark());
        if (event instanceof AliasEvent alias) {
            return alias(alias.getAlias().getValue(), depth, place);
        }
        long nodesBefore = nodes;
        int deepestOutside = deepest;
        deepest = depth;
        Limits.checkDepth(depth, place);
        limits.checkNodes(++nodes, false, place);
        Node node = event instanceof ScalarEvent scalar
                ? scalar(scalar, place)
                : collection((CollectionStartEvent) event, depth, place);
        ((NodeEvent) event).getAnchor().ifPresent(anchor -> {
            anchors.put(anchor.getValue(), new Anchored(node, nodes - nodesBefore, deepest - depth));
            nodes += ANCHOR_WEIGHT;
        });
        deepest = Math.max(deepest, deepestOutside);
        return node;
    }

    private Node alias(String name, int depth, Place place) {
        Anchored anchored = anchors.get(name);
        if (anchored == null) {
            String advice = Suggestions.closest(name, anchors.keySet())
                    .map(known -> "did you mean *" + known + "?")
                    .orElse("define it first, or put the value in quotes");
            throw new BadInput(place, "no complete anchor above has the name " + Names.quote(name) + "; " + advice);
        }
        nodes += anchored.nodes();
        deepest = Math.max(deepest, depth + anchored.levels());
        limits.checkNodes(nodes, true, place);
        Limits.checkDepth(deepest, place);
        return anchored.node();
    }

    private Node scalar(ScalarEvent event, Place place) {
        checkTag(event.getTag(), place);
        String text = event.getValue();
        if (event.isPlain()) {
            SyntaxErrors.typography(text).ifPresent(cause -> {
                throw new BadInput(place, cause);
            });
            if (event.getTag().isEmpty() && NULLS.contains(text)) {
                return new Node.Scalar("", place);
            }
        }
        return new Node.Scalar(texts.shared(text), place);
    }

    private static void checkTag(Optional<String> tag, Place place) {
        if (tag.isPresent() && !tag.get().startsWith(Tag.PREFIX)) {
            throw new BadInput(
                    place,
                    "YAML reads " + Names.quote(tag.get()) + " as a tag; put a value that starts with ! in quotes");
        }
    }

    private Node collection(CollectionStartEvent start, int depth, Place place) {
        checkTag(start.getTag(), place);
        return start instanceof MappingStartEvent
                ? new Node.Mapping(entries(start.isFlow(), depth + 1), place)
                : new Node.Sequence(items(start.isFlow(), depth + 1), place);
    }

    private List<Node> items(boolean inBrackets, int depth) {
        List<Node> items = new ArrayList<>();
        CommaTrap commas = new CommaTrap(source);
        for (Event event = parser.next(); event.getEventId() != Event.ID.SequenceEnd; event = parser.next()) {
            if (inBrackets) {
                commas.item(event);
            }
            items.add(node(event, depth));
        }
        return items;
    }

    private List<Node.Entry> entries(boolean inBraces, int depth) {
        Map<String, Node.Entry> entries = new LinkedHashMap<>();
        CommaTrap commas = new CommaTrap(source);
        for (Event key = parser.next(); key.getEventId() != Event.ID.MappingEnd; key = parser.next()) {
            Node.Scalar name = key(key, depth);
            Event value = parser.next();
            Node.Entry entry = new Node.Entry(name.text(), name.place(), node(value, depth));
            if (inBraces) {
                commas.entry(key, value);
                checkColon(entry);
            }
            Node.Entry first = entries.putIfAbsent(entry.key(), entry);
            if (first != null) {
                throw entry.duplicateOf(first);
            }
        }
        return entries.containsKey(MERGE_KEY) ? merged(entries) : List.copyOf(entries.values());
    }

    private Node.Scalar key(Event event, int depth) {
        Node key = node(event, depth);
        if (!(key instanceof Node.Scalar name)) {
            throw new BadInput(key.place(), "found " + key.describe() + " where a key should be; check the brackets");
        }
        // A port may be called "null".
        return name.isBlank() && event instanceof ScalarEvent scalar
                ? new Node.Scalar(scalar.getValue(), key.place())
                : name;
    }

    private static void checkColon(Node.Entry entry) {
        if (entry.value().isBlank() && entry.key().contains(":")) {
            throw new BadInput(
                    entry.place(),
                    "a colon needs a space after it: write "
                            + Names.quote(entry.key().replaceFirst(":", ": ")));
        }
    }

    /** Puts the keys under {@code <<} in its place; the mapping's own keys win, and then the first that is merged. */
    private static List<Node.Entry> merged(Map<String, Node.Entry> own) {
        Map<String, Node.Entry> all = new LinkedHashMap<>();
        for (Node.Entry entry : own.values()) {
            if (!entry.key().equals(MERGE_KEY)) {
                all.put(entry.key(), entry);
                continue;
            }
            for (Node base : entry.value() instanceof Node.Sequence list ? list.items() : List.of(entry.value())) {
                if (!(base instanceof Node.Mapping mapping)) {
                    throw new BadInput(
                            entry.place(), "<< merges mappings, as in <<: *name, but found " + base.describe());
                }
                mapping.entries().forEach(inherited -> all.putIfAbsent(inherited.key(), inherited));
            }
        }
        return List.copyOf(all.values());
    }
}
