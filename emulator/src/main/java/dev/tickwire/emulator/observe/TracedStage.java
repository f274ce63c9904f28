package dev.tickwire.emulator.observe;

import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.port.scheduler.TagNames;
import dev.tickwire.core.port.scheduler.Traceable;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stage, with what is known of it beyond its events.
 *
 * @param index its place in the order of ticking
 * @param port null unless it is an output port
 */
public record TracedStage(int index, Stage stage, @Nullable PortBuilder port, TagNames tagNames) {
    /** Every stage of a plan, by index. */
    public static List<TracedStage> allOf(Plan plan) {
        IdentityHashMap<Stage, PortBuilder> ports = new IdentityHashMap<>();
        plan.ports().forEach(port -> ports.put(port.port(), port));
        List<TracedStage> stages = new ArrayList<>();
        for (Stage stage : plan.stages()) {
            PortBuilder port = ports.get(stage);
            TagNames tags = port == null
                    ? TagNames.NONE
                    : Traceable.of(port.layout().scheduler()).tagNames();
            stages.add(new TracedStage(stages.size(), stage, port, tags));
        }
        return stages;
    }

    public String name() {
        return stage.name();
    }

    /** What traces call the packet's first tag here, or empty if it has none. */
    public String startTagName() {
        return distinct(tagNames.start());
    }

    /** What traces call the packet's second tag here, or empty if it has none. */
    public String finishTagName() {
        return distinct(tagNames.finish());
    }

    /** A bare {@code start} is the cycle of a packet's first byte. */
    private static String distinct(String tag) {
        return tag.equals("start") || tag.equals("finish") ? tag + "_tag" : tag;
    }
}
