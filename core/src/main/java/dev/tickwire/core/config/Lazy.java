package dev.tickwire.core.config;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value made on first use, so that declarations can refer to themselves. Racing threads may each make it. */
final class Lazy<T> implements Supplier<T> {
    private final Supplier<T> maker;
    private volatile @Nullable T value;

    Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    @Override
    public T get() {
        T made = value;
        if (made == null) {
            made = maker.get();
            value = made;
        }
        return made;
    }
}
