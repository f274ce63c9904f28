package dev.tickwire.core.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One of a registry's algorithms: its name alone, or a mapping of {@code type} and its parameters. */
record AlgorithmKind<F>(Registry<F> registry) implements Kind<Choice<F>> {
    @Override
    public Choice<F> read(Node node, String key, Context context) {
        if (node instanceof Node.Mapping mapping) {
            return readMapping(mapping, key, context);
        }
        if (node.isBlank()) {
            throw notAName(node, key);
        }
        Optional<Algorithm<F>> named = node instanceof Node.Scalar name ? find(name, context) : Optional.empty();
        if (named.isPresent()) {
            return bind(named.get(), List.of(), node.place(), context);
        }
        return registry.shorthand()
                .map(shorthand -> readShorthand(shorthand, node, key, context))
                .orElseThrow(() -> node instanceof Node.Scalar name ? unknown(name) : notAName(node, key));
    }

    private Choice<F> readMapping(Node.Mapping mapping, String key, Context context) {
        Node.Entry type = mapping.find(Algorithm.TYPE_KEY).orElseThrow(() -> missingType(mapping, key));
        if (!(type.value() instanceof Node.Scalar name) || name.isBlank()) {
            throw notAName(type.value(), Algorithm.TYPE_KEY);
        }
        Algorithm<F> algorithm = find(name, context).orElseThrow(() -> unknown(name));
        List<Node.Entry> rest = new ArrayList<>(mapping.entries());
        rest.removeIf(entry -> entry.key().equals(type.key()));
        Optional<Node.Entry> again = new Node.Mapping(rest, mapping.place()).find(Algorithm.TYPE_KEY);
        if (again.isPresent()) {
            throw again.get().duplicateOf(type);
        }
        return bind(algorithm, rest, mapping.place(), context);
    }

    private Choice<F> readShorthand(Registry.Shorthand<F> shorthand, Node node, String key, Context context) {
        try {
            // Reading the value under the user's key first keeps a key that they never wrote out of the message.
            shorthand.param().kind().read(node, key, context);
        } catch (BadInput e) {
            // A word was more likely meant as a type than as the shorthand's value.
            throw node instanceof Node.Scalar name
                            && Character.isLetter(name.text().strip().charAt(0))
                    ? unknown(name)
                    : e;
        }
        Node.Entry entry = new Node.Entry(shorthand.param().name(), node.place(), node);
        return bind(shorthand.algorithm(), List.of(entry), node.place(), context);
    }

    private Optional<Algorithm<F>> find(Node.Scalar name, Context context) {
        String type = name.text().strip();
        return registry.find(type).or(() -> context.plugin(registry, type, name.place()));
    }

    private Choice<F> bind(Algorithm<F> algorithm, List<Node.Entry> entries, Place place, Context context) {
        Binder binder = new Binder(algorithm.params(), registry.role() + " " + algorithm.name(), context);
        return new Choice<>(algorithm, binder.bind(new Node.Mapping(entries, place)));
    }

    private BadInput unknown(Node.Scalar name) {
        return new BadInput(
                name.place(),
                "unknown " + registry.role() + " " + Names.quote(name.text()) + "; "
                        + Suggestions.didYouMean(name.text(), registry.names()) + listHint());
    }

    private BadInput notAName(Node node, String key) {
        return new BadInput(node.place(), key + ": found " + node.describe() + "; expected " + theTypes());
    }

    private BadInput missingType(Node.Mapping mapping, String key) {
        for (Node.Entry entry : mapping.entries()) {
            if (Suggestions.closest(entry.key(), List.of(Algorithm.TYPE_KEY)).isPresent()) {
                return new BadInput(
                        entry.place(),
                        "unknown key " + Names.quote(entry.key()) + " in " + key + "; did you mean \"type\"?");
            }
        }
        return new BadInput(mapping.place(), "missing key \"type\" in " + key + ": " + theTypes());
    }

    private String theTypes() {
        return "one of " + String.join(", ", registry.names()) + listHint();
    }

    private String listHint() {
        return " (tickwire list " + registry.plural() + ")";
    }

    @Override
    public Shape shape() {
        return new Shape.OneOf(registry);
    }

    @Override
    public Object inEffect(Choice<F> choice, Node node) {
        Map<String, Object> shown = new LinkedHashMap<>();
        shown.put(Algorithm.TYPE_KEY, choice.name());
        shown.putAll(choice.settings().inEffect());
        return shown.size() == 1 ? choice.name() : shown;
    }
}
