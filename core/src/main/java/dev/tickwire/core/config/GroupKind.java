package dev.tickwire.core.config;

import java.util.List;
import java.util.function.Supplier;

/** A mapping of declared keys. */
record GroupKind(Supplier<List<Param<?>>> params) implements Kind<Settings> {
    @Override
    public Settings read(Node node, String key, Context context) {
        return new Binder(params.get(), key, context).bind(node);
    }

    @Override
    public Shape shape() {
        return new Shape.Group(params);
    }

    @Override
    public Object inEffect(Settings value, Node node) {
        return value.inEffect();
    }
}
