package dev.tickwire.emulator.output;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.port.scheduler.Ceiling;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.core.port.scheduler.QueueSpec;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import dev.tickwire.emulator.output.table.Unit;
import dev.tickwire.emulator.run.bound.DelayBound;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What {@code check} prints: a scenario's values in effect, each queue's share, each port's load, and the delay bounds. */
public final class PlanText {
    private static final int MAX_ROWS = 200;

    private record CeilingRow(String port, Ceiling ceiling) {}

    private record QueueRow(String port, int count, QueueSpec spec) {}

    private PlanText() {}

    public static String of(Plan plan, List<DelayBound> bounds) {
        Formats formats = new Formats(plan.settings().clockHz());
        return Yaml.write(plan.settings().inEffect()) + "\n" + queues(plan, formats) + ceilings(plan, formats) + "\n"
                + ports(plan, formats) + (bounds.isEmpty() ? "" : "\n" + bounds(bounds, formats) + obstacles(bounds));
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

    private static String queues(Plan plan, Formats formats) {
        List<QueueRow> rows = new ArrayList<>();
        for (PortBuilder port : plan.ports()) {
            queuesOf(port).forEach(run -> rows.add(new QueueRow(port.name(), run.count(), run.spec())));
        }
        return text(Table.first(MAX_ROWS, rows, formats)
                .name("port", QueueRow::port)
                .name("queue", row -> row.spec.name())
                .column("count", Unit.COUNT, QueueRow::count)
                .column(
                        "reserve",
                        Unit.BYTES_PER_CYCLE,
                        row -> row.spec.reserve().doubleValue())
                .column("weight", row -> Unit.fourDigits(row.spec.weight().doubleValue()))
                .column("priority", row -> row.spec.priority())
                .column("quantum", Unit.EXACT_BYTES, row -> row.spec.quantum()));
    }

    private static String ceilings(Plan plan, Formats formats) {
        List<CeilingRow> rows = new ArrayList<>();
        for (PortBuilder port : plan.ports()) {
            port.layout().ceilings().forEach(ceiling -> rows.add(new CeilingRow(port.name(), ceiling)));
        }
        return rows.isEmpty()
                ? ""
                : "\n"
                        + text(Table.first(MAX_ROWS, rows, formats)
                                .name("port", CeilingRow::port)
                                .name("queue", row -> row.ceiling.name())
                                .column(
                                        "max_rate",
                                        Unit.BYTES_PER_CYCLE,
                                        row -> row.ceiling.rate().doubleValue())
                                .column("cburst", Unit.EXACT_BYTES, row -> row.ceiling.burstBytes()));
    }

    private static String ports(Plan plan, Formats formats) {
        return text(new Table<>(plan.ports(), formats)
                .name("port", PortBuilder::name)
                .name("scheduler", port -> port.layout().schedulerName())
                .column("rate", Unit.BYTES_PER_CYCLE, port -> port.rate().doubleValue())
                .column(
                        "reserved",
                        Unit.RATIO,
                        port -> port.reservedRate().dividedBy(port.rate()).doubleValue())
                .column("offered load", Unit.RATIO, PortBuilder::offeredLoad)
                .column("", PlanText::flags));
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

    private static String bounds(List<DelayBound> bounds, Formats formats) {
        return text(Table.first(MAX_ROWS, bounds, formats)
                .name("shaped flow", bound -> bound.flow().name())
                .column("count", Unit.COUNT, bound -> bound.flow().members())
                .column(
                        "rate",
                        Unit.BYTES_PER_CYCLE,
                        bound -> bound.shaper().rate().doubleValue())
                .column("burst", Unit.EXACT_BYTES, bound -> bound.shaper().burstBytes())
                .column(
                        "delay bound after shaper",
                        Unit.CYCLES,
                        bound -> bound.cycles().isPresent() ? bound.cycles().getAsDouble() : "none"));
    }

    private static String text(Table<?> table) {
        return Text.of(table, table.leftOut() > 0 ? List.of("...", table.more()) : List.of());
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
            text.append(Text.printable(line)).append('\n');
        });
        return text.toString();
    }
}
