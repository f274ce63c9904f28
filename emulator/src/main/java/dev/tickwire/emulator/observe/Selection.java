package dev.tickwire.emulator.observe;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.emulator.build.Plan;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Finds the flows or stages that an option names. A name that none has stands for all that it is the whole of. */
public final class Selection {
    /** The kinds of stage in which no packet stays. */
    private static final Set<String> UNTRACED = Set.of("source", "sink", "ports");

    private Selection() {}

    /** The indexes of the flow with this name, or else of its parts. */
    public static BitSet flows(Plan plan, String option, String name) {
        Map<Integer, String> known = new LinkedHashMap<>();
        plan.flows().forEach(flow -> known.put(flow.index(), flow.name()));
        return select(known, name, "/", option + ": unknown flow ");
    }

    /** The indexes of the stage with this name, or else of the router's stages. */
    public static BitSet stages(Plan plan, String option, String name) {
        Map<Integer, String> known = new LinkedHashMap<>();
        TracedStage.allOf(plan).stream()
                .filter(stage -> !UNTRACED.contains(stage.stage().kind()))
                .forEach(stage -> known.put(stage.index(), stage.name()));
        return select(known, name, ".", option + ": unknown stage ");
    }

    private static BitSet select(Map<Integer, String> known, String name, String separator, String complaint) {
        boolean exact = known.containsValue(name);
        BitSet chosen = new BitSet();
        known.forEach(
                (index, each) -> chosen.set(index, exact ? each.equals(name) : each.startsWith(name + separator)));
        if (chosen.isEmpty()) {
            throw new BadInput(complaint + Names.quote(name) + "; " + Suggestions.didYouMean(name, known.values()));
        }
        return chosen;
    }
}
