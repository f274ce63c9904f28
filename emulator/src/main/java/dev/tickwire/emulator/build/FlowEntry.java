package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.source.Lifetime;
import dev.tickwire.core.source.Traffic;
import java.util.List;

/** An entry under {@code flows}: its traffic, and a reported flow for each part of the traffic. */
public record FlowEntry(String name, Settings settings, int members, Traffic traffic, List<Flow> flows) {
    public Lifetime lifetime() {
        return Lifetime.of(source());
    }

    /** The settings of its source. */
    public Settings source() {
        return settings.get(SourceTypes.SOURCE).settings();
    }
}
