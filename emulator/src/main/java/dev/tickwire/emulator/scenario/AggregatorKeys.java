package dev.tickwire.emulator.scenario;

import dev.tickwire.core.aggregator.Merger;
import dev.tickwire.core.aggregator.Mergers;
import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.math.Fraction;
import java.util.List;
import java.util.Map;

/** The keys that every type of aggregator has. */
public final class AggregatorKeys {
    public static final Param<Long> GROUP_SIZE = Param.integer(
                    "group_size", "Join the inputs in groups of this many, each of which leaves as one flow")
            .between(1, FlowKeys.MAX_FLOWS)
            .optional("all in one");

    public static final Param<Fraction> RATE = Param.byteRate("rate", "The rate of which reservations are shares")
            .between(1e-11, 1e9)
            .optional("that of the next port");

    public static final Param<Capacity> LIMIT =
            Param.capacity("limit", "The most that may wait of each input").orElse("unlimited");

    public static final Param<Settings> QUEUE = Param.group(
                    "queue", "The queue that later ports give an aggregate", () -> QueueKeys.ALL)
            .optional("its inputs' claims, summed");

    public static final Param<Map<String, Choice<Merger.Factory>>> AGGREGATORS = Param.named(
                    "aggregators",
                    "Stages that join flows into one",
                    Registry.of(
                            "aggregator",
                            Mergers.TYPES.stream().map(AggregatorKeys::withKeys).toList()))
            .orElse("{}");

    private AggregatorKeys() {}

    private static Algorithm<Merger.Factory> withKeys(Algorithm<Merger.Factory> type) {
        List<Param<?>> keys = Keys.join(type.params(), List.of(GROUP_SIZE, RATE, LIMIT, QUEUE));
        return new Algorithm<>(type.name(), type.summary(), keys, type.factory());
    }
}
