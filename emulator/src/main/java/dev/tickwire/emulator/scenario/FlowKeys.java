package dev.tickwire.emulator.scenario;

import dev.tickwire.core.conditioner.Shaper;
import dev.tickwire.core.conditioner.Shapers;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.emulator.scenario.header.FlowHeaders;
import dev.tickwire.emulator.scenario.pattern.TrafficPattern;
import dev.tickwire.emulator.scenario.pattern.TrafficPatterns;
import java.util.List;

/** The keys of an entry under {@code flows}. */
public final class FlowKeys {
    /** The most flows in a scenario, counting each member of a {@code count}. */
    public static final int MAX_FLOWS = 4_000_000;

    public static final Param<String> NAME = Param.text("name", "The flow's name in results and traces");
    public static final Param<Long> COUNT = Param.integer("count", "How many independent flows, reported together")
            .between(1, MAX_FLOWS)
            .orElse("1");

    public static final Param<List<String>> PATH = Param.text(
                    "path", "The ports and aggregators that it passes, in order, before any `from`")
            .list()
            .optional("needed without `from`");

    public static final Param<List<String>> RETURN_PATH = Param.text(
                    "return_path", "The ports that its acknowledgements pass")
            .list()
            .optional("a FIFO twin of each port on its path, named PORT.reverse");

    public static final Param<List<String>> FROM = Param.text(
                    "from", "Where it enters a network: a host, a port such as r.0, or r.each for one flow at each")
            .list()
            .optional("it follows a `path`");

    public static final Param<List<String>> TO = Param.text(
                    "to",
                    "Where it leaves: a host, a port, r.any to draw for each packet, or r.each to pair with `from`")
            .list()
            .optional("by the longest prefix that matches each packet");

    public static final Param<Choice<TrafficPattern.Factory>> PATTERN = Param.algorithm(
                    "pattern", "How senders divide their packets among the receivers in `to`", TrafficPatterns.REGISTRY)
            .optional("uniform");

    public static final Param<List<String>> VIA = Param.text(
                    "via", "Routers that it must pass, in order, and aggregators that it joins in them")
            .list()
            .optional("the routers' own routes");

    public static final Param<Choice<Shaper.Factory>> SHAPER = Param.algorithm(
                    "shaper", "Holds each flow's packets back to a profile", Shapers.REGISTRY)
            .optional("none");

    /** The keys that send a flow through routers. */
    public static final List<Param<?>> NETWORK = List.of(FROM, TO, PATTERN, VIA);

    private FlowKeys() {}

    /** The key {@code flows}. It takes the key {@code source}, whose types include readers of files. */
    public static Param<List<Settings>> flows(Param<?> source) {
        return Param.group(
                        "flows",
                        "The traffic",
                        Keys.join(
                                List.of(NAME, COUNT, source, PATH, RETURN_PATH),
                                NETWORK,
                                FlowHeaders.KEYS,
                                List.of(SHAPER),
                                QueueKeys.ALL,
                                List.of(ObjectiveKeys.OBJECTIVES, ObjectiveKeys.IMPORTANCE)))
                .list();
    }
}
