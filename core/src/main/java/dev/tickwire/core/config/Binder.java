package dev.tickwire.core.config;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Holds a mapping against the parameters declared for it.
 *
 * @param owner what messages call the mapping; empty for the top level
 */
record Binder(List<Param<?>> params, String owner, Context context) {
    Settings bind(Node node) {
        List<Settings.Given<?>> given = new ArrayList<>();
        for (Node.Entry entry : entries(node)) {
            Param<?> param = declared(entry.key()).orElseThrow(() -> unknown(entry));
            for (Settings.Given<?> earlier : given) {
                if (earlier.param().equals(param)) {
                    throw entry.duplicateOf(earlier.entry());
                }
            }
            given.add(read(param, entry));
        }
        Settings settings = new Settings(params, given.toArray(new Settings.Given<?>[0]), node.place(), context);
        for (Param<?> param : params) {
            if (param.isRequired() && !settings.given(param)) {
                throw new BadInput(node.place(), param.missing(inOwner()));
            }
        }
        return settings;
    }

    List<Node.Entry> entries(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries();
        }
        if (node.isBlank()) {
            return List.of();
        }
        String example = params.isEmpty() ? "" : ", as in {" + params.get(0).name() + ": ...}";
        throw new BadInput(
                node.place(),
                (owner.isEmpty() ? "" : owner + ": ") + "found " + node.describe() + "; expected keys with values"
                        + example);
    }

    Optional<Param<?>> declared(String key) {
        for (Param<?> param : params) {
            if (param.name().equals(key)) {
                return Optional.of(param);
            }
        }
        return params.stream().filter(param -> Names.same(param.name(), key)).findFirst();
    }

    private <T> Settings.Given<T> read(Param<T> param, Node.Entry entry) {
        return new Settings.Given<>(param, entry, context.read(param, entry.value()));
    }

    private BadInput unknown(Node.Entry entry) {
        return new BadInput(
                entry.place(), "unknown key " + Names.quote(entry.key()) + inOwner() + "; " + advice(entry.key()));
    }

    private String advice(String key) {
        if (params.isEmpty()) {
            return "it has no settings, so remove the key";
        }
        List<String> names = params.stream().map(Param::name).toList();
        List<String> holders = params.stream()
                .filter(param -> holds(param.kind().shape(), key))
                .map(param -> "`" + param.name() + "`")
                .toList();
        String lead = Suggestions.closest(key, names).isPresent() ? " If not, it" : "; it";
        return Suggestions.didYouMean(key, names)
                + (holders.isEmpty() ? "" : lead + " is a key under " + String.join(" or ", holders));
    }

    /** Whether the key belongs one level down, in a value of this shape. */
    private static boolean holds(Shape shape, String key) {
        if (shape instanceof Shape.OneOf oneOf) {
            return oneOf.registry().all().stream().anyMatch(algorithm -> declares(algorithm.params(), key));
        }
        return shape instanceof Shape.Group group && declares(group.params().get(), key);
    }

    private static boolean declares(List<Param<?>> params, String key) {
        return params.stream().anyMatch(param -> Names.same(param.name(), key));
    }

    private String inOwner() {
        return owner.isEmpty() ? "" : " in " + owner;
    }
}
