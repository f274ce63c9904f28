package dev.tickwire.core.config;

import java.util.ArrayList;
import java.util.List;

/** A list of values; a lone value is a list of one, and nothing is an empty list. */
record ListKind<T>(Kind<T> item) implements Kind<List<T>> {
    static List<Node> items(Node node) {
        if (node instanceof Node.Sequence sequence) {
            return sequence.items();
        }
        return node.isBlank() ? List.of() : List.of(node);
    }

    @Override
    public List<T> read(Node node, String key, Context context) {
        List<T> values = new ArrayList<>();
        for (Node each : items(node)) {
            values.add(item.read(each, key, context));
        }
        return List.copyOf(values);
    }

    @Override
    public Shape shape() {
        return new Shape.ListOf(item.shape());
    }

    @Override
    public Object inEffect(List<T> values, Node node) {
        List<Node> nodes = items(node);
        List<Object> shown = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            shown.add(item.inEffect(values.get(i), nodes.get(i)));
        }
        return shown;
    }
}
