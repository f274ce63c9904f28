package dev.tickwire.emulator.testing;

import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import java.util.function.Consumer;

/** A probe that hears one kind of record, from every stage, in order of time. */
public record Watch(Hop.Kind kind, Consumer<Hop> listener) implements Probe {
    @Override
    public boolean needs(int stage, Hop.Kind offered) {
        return offered == kind;
    }

    @Override
    public void observe(Hop hop) {
        listener.accept(hop);
    }
}
