package dev.tickwire.emulator.scenario;

import dev.tickwire.core.config.Param;
import java.util.ArrayList;
import java.util.List;

/** Joins the keys that several classes declare for one mapping. */
public final class Keys {
    private Keys() {}

    @SafeVarargs
    public static List<Param<?>> join(List<Param<?>>... groups) {
        List<Param<?>> all = new ArrayList<>();
        for (List<Param<?>> group : groups) {
            all.addAll(group);
        }
        return List.copyOf(all);
    }
}
