package dev.tickwire;

import dev.tickwire.core.config.BadInput;
import java.util.function.Supplier;

/** A scenario, a file that it names, or a plug-in is at fault. The message gives the place and the cause. */
public final class ScenarioException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private ScenarioException(BadInput error) {
        super(error.getMessage(), error.getSuppressed().length > 0 ? error.getSuppressed()[0] : null);
    }

    /** Does some work, and keeps the internal kind of error from the caller. */
    static <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput e) {
            throw new ScenarioException(e);
        }
    }
}
