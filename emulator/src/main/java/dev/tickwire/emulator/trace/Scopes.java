package dev.tickwire.emulator.trace;

import dev.tickwire.core.probe.GaugeWatch;
import dev.tickwire.core.probe.Hop;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.agrona.collections.Long2ObjectHashMap;

/** The stages, queues and inputs of one trace. A viewer copes with only so many, so the first to be used are shown. */
final class Scopes {
    static final int MAX_STAGES = 1000;
    static final int MAX_PARTS = 1000;

    private final TraceSetup setup;
    private final String format;
    private final Scope[] stages;
    private final Long2ObjectHashMap<Scope> queues = new Long2ObjectHashMap<>();
    private final Long2ObjectHashMap<Scope> inputs = new Long2ObjectHashMap<>();
    private final Int2ObjectHashMap<List<String>> gaugeNames = new Int2ObjectHashMap<>();
    private final List<Scope> shown = new ArrayList<>();
    private int shownParts;
    private boolean warned;

    Scopes(TraceSetup setup, String format) {
        this.setup = setup;
        this.format = format;
        stages = setup.stages().stream().map(stage -> new Scope(stage, null)).toArray(Scope[]::new);
    }

    /** The name of the gauge that a record tells of. */
    String gaugeName(Hop hop) {
        if (!gaugeNames.containsKey(hop.stage())) {
            GaugeWatch gauges = new GaugeWatch();
            stages[hop.stage()].stage.stage().gauges(gauges);
            gaugeNames.put(hop.stage(), gauges.names());
        }
        return gaugeNames.get(hop.stage()).get(hop.gauge());
    }

    Scope stage(int stage) {
        return stages[stage];
    }

    Scope queue(int stage, int queue) {
        Scope scope = queues.get(key(stage, queue));
        if (scope == null) {
            String name = stages[stage].stage.stage().queueName(queue);
            String label = name.isEmpty() ? Integer.toString(queue) : name;
            scope = new Scope(stages[stage].stage, Character.isDigit(label.charAt(0)) ? "queue " + label : label);
            queues.put(key(stage, queue), scope);
        }
        return scope;
    }

    Scope input(int fabric, int input) {
        Scope scope = inputs.get(key(fabric, input));
        if (scope == null) {
            scope = new Scope(stages[fabric].stage, "input " + input);
            inputs.put(key(fabric, input), scope);
        }
        return scope;
    }

    /** Numbers a scope and its stage if there is room, and says whether it is shown. */
    boolean show(Scope scope) {
        if (scope.number != Scope.UNNUMBERED) {
            return true;
        }
        boolean room = scope.part == null
                ? shown.size() - shownParts < MAX_STAGES
                : shownParts < MAX_PARTS && show(stage(scope.stage.index()));
        if (room) {
            scope.number = shown.size();
            shown.add(scope);
            shownParts += scope.part == null ? 0 : 1;
        } else if (!warned) {
            warned = true;
            setup.warn("the " + format + " trace shows only the first " + MAX_STAGES + " stages and " + MAX_PARTS
                    + " queues in use; choose others with --trace-stage or --trace-flow");
        }
        return room;
    }

    /** The scopes that are shown, by number. */
    List<Scope> shown() {
        return shown;
    }

    private static long key(int stage, int part) {
        return ((long) stage << Integer.SIZE) | Integer.toUnsignedLong(part);
    }
}
