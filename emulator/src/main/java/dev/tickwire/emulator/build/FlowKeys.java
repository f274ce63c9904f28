package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.source.Traffic;
import dev.tickwire.emulator.run.objective.Objectives;
import dev.tickwire.emulator.topology.Itinerary;
import dev.tickwire.emulator.topology.header.FlowHeaders;
import java.util.List;

/** The keys of an entry under {@code flows}. */
final class FlowKeys {
    /** The most flows in a scenario, counting each member of a {@code count}. */
    static final int MAX_FLOWS = 4_000_000;

    static final Param<String> NAME = Param.text("name", "The flow's name in results and traces");
    static final Param<Long> COUNT = Param.integer("count", "How many independent flows, reported together")
            .between(1, MAX_FLOWS)
            .orElse("1");
    static final Param<Choice<Traffic.Factory>> SOURCE =
            Param.algorithm("source", "What makes its packets", SourceTypes.REGISTRY);

    static final Param<List<Settings>> FLOWS = Param.group(
                    "flows",
                    "The traffic",
                    Keys.join(
                            List.of(NAME, COUNT, SOURCE),
                            Paths.FLOW_KEYS,
                            Itinerary.KEYS,
                            FlowHeaders.KEYS,
                            Conditioning.FLOW_KEYS,
                            QueueLayout.QUEUE_KEYS,
                            Objectives.FLOW_KEYS))
            .list();

    private FlowKeys() {}
}
