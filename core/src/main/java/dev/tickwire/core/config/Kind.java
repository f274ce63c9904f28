package dev.tickwire.core.config;

/** A kind of value: how it is read, and how it is described. */
public interface Kind<T> {
    /** The value that {@code node} stands for; throws {@link BadInput}, which should name {@code key}. */
    T read(Node node, String key, Context context);

    Shape shape();

    /** The value read from {@code node} as maps, lists and strings, with any defaults inside it filled in. */
    default Object inEffect(T value, Node node) {
        return node.plain();
    }
}
