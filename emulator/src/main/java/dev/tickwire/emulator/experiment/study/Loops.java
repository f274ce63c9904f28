package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes out the list items that have a {@code for}: once for each row of its table, with each $name filled in. */
final class Loops {
    private static final String FOR = "for";
    private static final String EACH = "each";
    private static final int MOST_ITEMS = 100_000;
    private static final Pattern VARIABLE = Pattern.compile("\\$([a-z]+)");

    private int items;

    private Loops() {}

    static Node expand(Node root) {
        return new Loops().fill(root, Map.of());
    }

    private Node fill(Node node, Map<String, Node> values) {
        if (node instanceof Node.Mapping mapping) {
            return new Node.Mapping(
                    mapping.entries().stream()
                            .map(entry -> new Node.Entry(entry.key(), entry.place(), fill(entry.value(), values)))
                            .toList(),
                    node.place());
        }
        if (node instanceof Node.Sequence list) {
            List<Node> filled = new ArrayList<>();
            list.items().forEach(item -> addItem(item, values, filled));
            return new Node.Sequence(filled, node.place());
        }
        return fillText((Node.Scalar) node, values);
    }

    private void addItem(Node item, Map<String, Node> values, List<Node> into) {
        if (++items > MOST_ITEMS) {
            throw new BadInput(item.place(), "the loops make more than 100,000 items; use shorter lists");
        }
        if (item instanceof Node.Mapping loop && loop.find(FOR).isPresent()) {
            for (Map<String, Node> row : rows(fill(loop.find(FOR).orElseThrow().value(), values), values)) {
                body(loop).forEach(inner -> addItem(inner, row, into));
            }
        } else {
            into.add(fill(item, values));
        }
    }

    /** The items under {@code each}, or else the item itself. */
    private static List<Node> body(Node.Mapping loop) {
        List<Node.Entry> rest = loop.entries().stream()
                .filter(entry -> !Names.same(entry.key(), FOR))
                .toList();
        if (loop.find(EACH).isEmpty()) {
            return List.of(new Node.Mapping(rest, loop.place()));
        }
        if (rest.size() == 1 && rest.get(0).value() instanceof Node.Sequence list) {
            return list.items();
        }
        throw new BadInput(loop.place(), "`each` takes a list, and only `for` may stand beside it");
    }

    private static List<Map<String, Node>> rows(Node table, Map<String, Node> outer) {
        if (!(table instanceof Node.Mapping columns) || columns.entries().isEmpty()) {
            throw new BadInput(table.place(), "`for` takes names and their values, as in {load: [0.4, 0.8]}");
        }
        List<Map<String, Node>> rows = new ArrayList<>();
        for (Node.Entry column : columns.entries()) {
            if (!(column.value() instanceof Node.Sequence cells)
                    || cells.items().isEmpty()
                    || !(rows.isEmpty() || rows.size() == cells.items().size())) {
                throw new BadInput(column.place(), "give each name under `for` a list, all of the same length");
            }
            for (int row = 0; row < cells.items().size(); row++) {
                if (row == rows.size()) {
                    rows.add(new TreeMap<>(outer));
                }
                rows.get(row).put(column.key(), cells.items().get(row));
            }
        }
        return rows;
    }

    private static Node fillText(Node.Scalar scalar, Map<String, Node> values) {
        Matcher variables = VARIABLE.matcher(scalar.text());
        if (variables.matches()) {
            return valueOf(variables.group(1), scalar, values);
        }
        String text = variables.replaceAll(variable -> {
            if (valueOf(variable.group(1), scalar, values) instanceof Node.Scalar value) {
                return Matcher.quoteReplacement(value.text());
            }
            throw new BadInput(scalar.place(), variable.group() + " is not a single value, so it must stand alone");
        });
        return new Node.Scalar(text, scalar.place());
    }

    private static Node valueOf(String name, Node user, Map<String, Node> values) {
        Node value = values.get(name);
        if (value == null) {
            throw new BadInput(user.place(), "no `for` sets $" + name + "; a name has the letters a to z only");
        }
        return value;
    }
}
