package dev.tickwire.emulator.trace;

import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.observe.Selection;
import java.util.BitSet;
import java.util.List;

/** Which part of a run the traces show. */
public final class TraceFilter {
    private final long fromCycle;
    private final long toCycle;
    private final BitSet flows = new BitSet();
    private final BitSet stages = new BitSet();

    /**
     * Keeps the cycles from {@code fromCycle} until before {@code toCycle}, and the named flows and stages; all of them
     * if none is named.
     */
    public TraceFilter(Plan plan, long fromCycle, long toCycle, List<String> flowNames, List<String> stageNames) {
        this.fromCycle = fromCycle;
        this.toCycle = toCycle;
        flows.set(0, flowNames.isEmpty() ? plan.flows().size() : 0);
        flowNames.forEach(name -> flows.or(Selection.flows(plan, "--trace-flow", name)));
        stages.set(0, stageNames.isEmpty() ? plan.stages().size() : 0);
        stageNames.forEach(name -> stages.or(Selection.stages(plan, "--trace-stage", name)));
    }

    long fromCycle() {
        return fromCycle;
    }

    long toCycle() {
        return toCycle;
    }

    boolean keepsCycle(long cycle) {
        return cycle >= fromCycle && cycle < toCycle;
    }

    boolean keepsFlow(int flow) {
        return flows.get(flow);
    }

    boolean keepsStage(int stage) {
        return stages.get(stage);
    }

    /** Whether it keeps the flow of a packet that is sent or dropped, and some cycle of its stay. */
    boolean keepsPassage(Hop hop) {
        return keepsFlow(hop.packet().flow)
                && hop.packet().arrival < toCycle
                && Math.max(hop.start(), hop.departure() - 1) >= fromCycle;
    }
}
