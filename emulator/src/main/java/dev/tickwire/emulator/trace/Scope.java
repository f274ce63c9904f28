package dev.tickwire.emulator.trace;

import dev.tickwire.emulator.observe.TracedStage;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stage, or one of its queues or inputs, and the signals that belong to it. */
final class Scope {
    static final int UNNUMBERED = -1;

    final TracedStage stage;

    /** The name of the queue or input, or null for the stage as a whole. */
    final @Nullable String part;

    /** Its place among the scopes that the trace shows. */
    int number = UNNUMBERED;

    private final Map<String, Signal> signals = new LinkedHashMap<>(4);

    Scope(TracedStage stage, @Nullable String part) {
        this.stage = stage;
        this.part = part;
    }

    /** The signal of that name, made when it is first asked for. */
    Signal signal(String name, Signal.Kind kind) {
        Signal signal = signals.get(name);
        if (signal == null) {
            signal = new Signal(this, name, kind);
            signals.put(name, signal);
        }
        return signal;
    }

    Collection<Signal> signals() {
        return signals.values();
    }
}
