package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Param;
import java.util.ArrayList;
import java.util.List;

/** Joins the keys that several parts of the wiring declare for one mapping. */
final class Keys {
    private Keys() {}

    @SafeVarargs
    static List<Param<?>> join(List<Param<?>>... groups) {
        List<Param<?>> all = new ArrayList<>();
        for (List<Param<?>> group : groups) {
            all.addAll(group);
        }
        return List.copyOf(all);
    }
}
