package dev.tickwire.emulator.build;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.emulator.scenario.ScenarioKeys;
import java.util.List;

/**
 * How long a run lasts.
 *
 * @param durationCycles {@link Cycles#NEVER} if the scenario gives none
 * @param packets the deliveries at which it ends, or {@link Long#MAX_VALUE}
 */
public record Span(long durationCycles, long packets, long warmupCycles) {
    static Span of(Settings scenario, List<FlowEntry> entries) {
        Span span = new Span(
                scenario.find(ScenarioKeys.DURATION).orElse(NEVER),
                scenario.find(ScenarioKeys.PACKETS).orElse(Long.MAX_VALUE),
                scenario.get(ScenarioKeys.WARMUP));
        if (span.warmupCycles >= span.durationCycles) {
            throw scenario.error(
                    ScenarioKeys.WARMUP, "the warm-up leaves nothing to measure; make it shorter than the duration");
        }
        for (FlowEntry entry : entries) {
            if (!span.hasDuration() && !span.countsPackets() && !entry.traffic().ends()) {
                throw entry.settings()
                        .error(
                                SourceTypes.SOURCE,
                                "the run would never end, since the flow " + Names.quote(entry.name())
                                        + " never stops; give the scenario a `duration` or `packets`, or the source a `stop`");
            }
        }
        return span;
    }

    public boolean hasDuration() {
        return durationCycles != NEVER;
    }

    public boolean countsPackets() {
        return packets != Long.MAX_VALUE;
    }
}
