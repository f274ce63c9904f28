package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Suggestions;
import java.util.ArrayList;
import java.util.List;

/** Changes a scenario's tree as {@code --set KEY=VALUE} asks. The tree given is left as it was. */
public final class Overrides {
    private final Node value;
    private final Place place;

    private Overrides(Node value) {
        this.value = value;
        this.place = value.place();
    }

    /** Applies {@code KEY=VALUE}, where the value is YAML and {@code null} removes the key. */
    public static Node apply(Node root, String assignment) {
        String origin = "--set " + assignment;
        int equals = assignment.indexOf('=');
        if (equals < 0 || assignment.substring(equals + 1).isBlank()) {
            throw new BadInput(
                    Place.of(origin), "expected KEY=VALUE, such as ports.out.scheduler=drr; KEY=null removes a key");
        }
        return apply(root, assignment.substring(0, equals), Yaml.parseValue(assignment.substring(equals + 1), origin));
    }

    /** Sets {@code key}, or removes it if {@code value} is blank. Errors are reported at the value's place. */
    public static Node apply(Node root, String key, Node value) {
        KeyPath path = KeyPath.of(key);
        if (path.parts().contains("")) {
            throw new BadInput(
                    value.place(), "expected a dotted key, such as ports.out.rate, but found " + Names.quote(key));
        }
        Limits.checkDepth(path.parts().size(), value.place());
        return new Overrides(value).set(root, path);
    }

    private Node set(Node node, KeyPath path) {
        if (path.isDone()) {
            return value;
        }
        if (node instanceof Node.Scalar scalar) {
            return value.isBlank() ? scalar : set(opened(scalar), path);
        }
        KeyPath.Step step = path.step(node);
        if (step.children().isEmpty()) {
            return withNewKey(node, path);
        }
        return node instanceof Node.Mapping mapping ? setIn(mapping, step) : setIn((Node.Sequence) node, step);
    }

    /** A scalar that is given a key was an algorithm's name: {@code drr} becomes {@code {type: drr}}. */
    private Node.Mapping opened(Node.Scalar scalar) {
        return new Node.Mapping(
                scalar.isBlank() ? List.of() : List.of(new Node.Entry(Algorithm.TYPE_KEY, scalar.place(), scalar)),
                place);
    }

    private Node setIn(Node.Mapping mapping, KeyPath.Step step) {
        List<Node.Entry> entries = new ArrayList<>(mapping.entries());
        for (int index : step.children()) {
            Node.Entry entry = entries.get(index);
            entries.set(index, new Node.Entry(entry.key(), entry.place(), set(entry.value(), step.rest())));
        }
        return new Node.Mapping(withoutRemoved(entries, step), mapping.place());
    }

    private Node setIn(Node.Sequence sequence, KeyPath.Step step) {
        List<Node> items = new ArrayList<>(sequence.items());
        for (int index : step.children()) {
            items.set(index, set(items.get(index), step.rest()));
        }
        return new Node.Sequence(withoutRemoved(items, step), sequence.place());
    }

    private <T> List<T> withoutRemoved(List<T> children, KeyPath.Step step) {
        if (value.isBlank() && step.rest().isDone()) {
            for (int i = step.children().size() - 1; i >= 0; i--) {
                children.remove(step.children().get(i).intValue());
            }
        }
        return children;
    }

    private Node withNewKey(Node node, KeyPath path) {
        if (path.nextIsEvery()) {
            throw new BadInput(place, path.behind() + " has nothing for * to match");
        }
        if (!(node instanceof Node.Mapping mapping) || isUnknownName(mapping, path)) {
            throw unknown(node, path);
        }
        if (value.isBlank()) {
            // What is absent needs no removing, unless the key is a slip for one that is there.
            if (Suggestions.closest(path.next(), KeyPath.names(node)).isPresent()) {
                throw unknown(node, path);
            }
            return node;
        }
        List<Node.Entry> entries = new ArrayList<>(mapping.entries());
        entries.add(new Node.Entry(path.next(), place, set(Node.of("", place), path.after(1))));
        return new Node.Mapping(entries, mapping.place());
    }

    /**
     * A top-level section that holds only mappings, as {@code ports} does, is keyed by the user's names. It takes a new
     * entry only as a whole mapping, so that a misspelt name does not make a port.
     */
    private boolean isUnknownName(Node.Mapping section, KeyPath path) {
        List<Node> children = KeyPath.children(section);
        boolean wholeEntry = path.after(1).isDone() && !value.isBlank();
        return path.followed() == 1
                && !wholeEntry
                && !children.isEmpty()
                && children.stream().allMatch(child -> child instanceof Node.Mapping || child.isBlank());
    }

    private BadInput unknown(Node node, KeyPath path) {
        return new BadInput(
                place,
                path.behind() + " has no " + Names.quote(path.next()) + "; "
                        + Suggestions.didYouMean(path.next(), KeyPath.names(node)));
    }
}
