package dev.tickwire.emulator.output;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.core.port.scheduler.QueueSpec;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.run.bound.DelayBound;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code check} prints: a scenario's values in effect, each queue's share, each port's load, and the delay bounds. */
public final class PlanText {
    private static final int MAX_ROWS = 200;

    private PlanText() {}

    public static String of(Plan plan, List<DelayBound> bounds) {
        Formats formats = new Formats(plan.settings().clockHz());
        return Yaml.write(plan.settings().inEffect()) + "\n" + queues(plan, formats) + "\n" + ports(plan, formats)
                + (bounds.isEmpty() ? "" : "\n" + bounds(bounds, formats) + obstacles(bounds));
    }

    /** A warning for each port to which the sources offer more than it can send. */
    public static List<String> overloads(Plan plan) {
        Formats formats = new Formats(plan.settings().clockHz());
        return plan.ports().stream()
                .filter(PortBuilder::isOverloaded)
                .map(port -> "port " + Names.quote(port.name()) + " is overloaded: its flows offer "
                        + formats.percent(port.offeredLoad())
                        + " of its rate; unless a policer or an earlier port holds them back, its backlog grows")
                .toList();
    }

    /** A port that no flow passes shows none. */
    static List<QueueRun> queuesOf(PortBuilder port) {
        return port.visits().isEmpty() ? List.of() : port.layout().spec().runs();
    }

    private static TextTable queues(Plan plan, Formats formats) {
        TextTable table = new TextTable(2, "port", "queue", "count", "reserve", "weight", "priority", "quantum");
        int rows = 0;
        for (PortBuilder port : plan.ports()) {
            for (QueueRun run : queuesOf(port)) {
                QueueSpec queue = run.spec();
                if (rows++ < MAX_ROWS) {
                    table.add(
                            port.name(),
                            queue.name(),
                            formats.count(run.count()),
                            formats.rate(queue.reserve().doubleValue()),
                            new BigDecimal(queue.weight().doubleValue(), new MathContext(4))
                                    .stripTrailingZeros()
                                    .toPlainString(),
                            String.valueOf(queue.priority()),
                            formats.count(queue.quantum()) + " B");
                }
            }
        }
        if (rows > MAX_ROWS) {
            table.add("...", formats.count(rows - MAX_ROWS) + " more");
        }
        return table;
    }

    private static TextTable ports(Plan plan, Formats formats) {
        TextTable table = new TextTable(2, "port", "scheduler", "rate", "reserved", "offered load");
        for (PortBuilder port : plan.ports()) {
            table.add(
                    port.name(),
                    port.layout().schedulerName(),
                    formats.rate(port.rate().doubleValue()),
                    formats.percent(port.reservedRate().dividedBy(port.rate()).doubleValue()),
                    formats.percent(port.offeredLoad()),
                    flags(port));
        }
        return table;
    }

    private static String flags(PortBuilder port) {
        List<String> flags = new ArrayList<>();
        if (port.isOverReserved()) {
            flags.add("over-reserved");
        }
        if (port.isOverloaded()) {
            flags.add("overloaded");
        }
        return String.join(", ", flags);
    }

    private static TextTable bounds(List<DelayBound> bounds, Formats formats) {
        TextTable table = new TextTable(1, "shaped flow", "count", "rate", "burst", "delay bound after shaper");
        for (DelayBound bound : bounds.subList(0, Math.min(MAX_ROWS, bounds.size()))) {
            table.add(
                    bound.flow().name(),
                    formats.count(bound.flow().members()),
                    formats.rate(bound.shaper().rate().doubleValue()),
                    formats.count(bound.shaper().burstBytes()) + " B",
                    bound.cycles().isPresent() ? formats.time(bound.cycles().getAsDouble()) : "none");
        }
        if (bounds.size() > MAX_ROWS) {
            table.add("...", formats.count(bounds.size() - MAX_ROWS) + " more");
        }
        return table;
    }

    /** Each reason once, with the first flow that it applies to. */
    private static String obstacles(List<DelayBound> bounds) {
        Map<String, List<DelayBound>> byObstacle = new LinkedHashMap<>();
        for (DelayBound bound : bounds) {
            if (bound.obstacle() != null) {
                byObstacle
                        .computeIfAbsent(bound.obstacle(), first -> new ArrayList<>())
                        .add(bound);
            }
        }
        StringBuilder text = new StringBuilder(byObstacle.isEmpty() ? "" : "\n");
        byObstacle.entrySet().stream().limit(MAX_ROWS).forEach(entry -> {
            List<DelayBound> flows = entry.getValue();
            String others = flows.size() == 1 ? "" : " (and " + (flows.size() - 1) + " more)";
            String line = "no bound for " + Names.quote(flows.get(0).flow().name()) + others + ": " + entry.getKey();
            text.append(TextTable.printable(line)).append('\n');
        });
        return text.toString();
    }
}
