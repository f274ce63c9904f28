package dev.tickwire.core.config;

import java.util.List;

/**
 * The one declaration of an algorithm.
 *
 * @param name as scenarios write it, with hyphens between words
 * @param summary one line for {@code tickwire list} and the reference
 * @param factory makes the algorithm from its settings
 */
public record Algorithm<F>(String name, String summary, List<Param<?>> params, F factory) {
    /** The key that holds an algorithm's name beside its parameters. */
    public static final String TYPE_KEY = "type";

    public Algorithm {
        params = List.copyOf(params);
    }
}
