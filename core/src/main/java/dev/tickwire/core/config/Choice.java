package dev.tickwire.core.config;

/** The algorithm that a scenario chose, with the settings it gave. */
public record Choice<F>(Algorithm<F> algorithm, Settings settings) {
    public String name() {
        return algorithm.name();
    }

    public F factory() {
        return algorithm.factory();
    }
}
