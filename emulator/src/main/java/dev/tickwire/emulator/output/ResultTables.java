package dev.tickwire.emulator.output;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.QueueResult;
import dev.tickwire.emulator.run.result.StageResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The results of a run as rows of text in readable units, for the terminal and the report alike. */
public final class ResultTables {
    /** What the verdict column says of an objective that was not met. */
    public static final String MISSED = "MISSED";

    /** The flow figure that has a column of its own. */
    private static final String DELAY_BOUND = "delay_bound";

    /** The stage figures that have columns of their own. */
    private static final List<String> STAY = List.of("packets", "mean_time", "max_time");

    /**
     * A table, which may have no rows.
     *
     * @param subject what its rows are, in the plural
     * @param leftColumns how many of the first columns hold names
     * @param leftOut how many more rows there would be without a limit
     */
    public record Rows(String subject, int leftColumns, List<String> header, List<List<String>> rows, int leftOut) {}

    private final Summary summary;
    private final Formats formats;
    private final int maxRows;

    /** A table of more than {@code maxRows} rows shows only its largest. */
    public ResultTables(Summary summary, int maxRows) {
        this.summary = summary;
        this.maxRows = maxRows;
        formats = summary.formats();
    }

    /** A flow's bound in cycles, if it has one. It holds from the shaper's exit, not from the source. */
    public static Optional<Double> delayBound(FlowResult flow) {
        return figure(flow, DELAY_BOUND);
    }

    /** A flow's bound if no shaper held any of its packets, so that it limits the whole delay. */
    public static Optional<Double> wholeDelayBound(FlowResult flow) {
        return delayBound(flow)
                .filter(bound -> figure(flow, "max_shaping_delay").orElse(0.0) == 0);
    }

    private static Optional<Double> figure(FlowResult flow, String name) {
        return flow.figures().stream()
                .filter(figure -> figure.name().equals(name))
                .map(Metric::value)
                .filter(Double::isFinite)
                .findFirst();
    }

    /** The length of the run, its warm-up and its seed. */
    public String heading() {
        String warmup =
                summary.warmupCycles() > 0 ? ", measured after " + formats.time((double) summary.warmupCycles()) : "";
        return formats.time((double) summary.cycles()) + " (" + formats.count(summary.cycles()) + " cycles at "
                + formats.clock() + ")" + warmup + ", seed " + summary.seed();
    }

    public Rows flows() {
        boolean bounds =
                summary.flows().stream().anyMatch(flow -> delayBound(flow).isPresent());
        List<String> header = new ArrayList<>(
                List.of("flow", "offered", "carried", "delivered", "dropped", "mean delay", "p50", "p99", "max"));
        header.addAll(bounds ? List.of("jitter", "max after shaper", "bound") : List.of("jitter"));
        List<List<String>> rows = new ArrayList<>();
        largest(summary.flows(), FlowResult::counts)
                .forEach(flow -> rows.add(flowRow(counted(flow.name(), flow.count()), flow, bounds)));
        int leftOut = summary.flows().size() - rows.size();
        if (summary.flows().size() > 1) {
            rows.add(flowRow("total", summary.total(), bounds));
        }
        return new Rows("flows", 1, header, rows, leftOut);
    }

    private List<String> flowRow(String name, FlowResult flow, boolean withBound) {
        Counts counts = flow.counts();
        DelayMeter delay = flow.delay();
        List<String> row = new ArrayList<>(List.of(
                name,
                formats.rate(counts.offeredRate()),
                formats.rate(counts.carriedRate()),
                formats.count(counts.passed()),
                dropped(counts),
                time(delay, delay.mean()),
                time(delay, (double) delay.percentile(50)),
                time(delay, (double) delay.percentile(99)),
                time(delay, (double) delay.max())));
        row.add(time(delay, flow.jitter()));
        if (withBound) {
            row.add(formats.time(figure(flow, "max_delay_after_shaper").orElse(Double.NaN)));
            row.add(formats.time(delayBound(flow).orElse(Double.NaN)));
        }
        return row;
    }

    public Rows ports() {
        List<String> header = List.of(
                "port", "scheduler", "rate", "load", "utilisation", "dropped", "mean queue", "max queue", "fairness");
        List<PortResult> used = usedPorts();
        List<List<String>> rows = largest(used, PortResult::counts).stream()
                .map(port -> List.of(
                        port.name(),
                        port.scheduler(),
                        formats.rate(port.rate()),
                        formats.percent(port.load()),
                        formats.percent(port.utilisation()),
                        dropped(port.counts()),
                        String.format(Locale.ROOT, "%,.1f", port.occupancy().meanPackets()),
                        formats.count(port.occupancy().maxPackets()),
                        String.format(Locale.ROOT, "%.3f", port.fairness())))
                .toList();
        return new Rows("ports", 2, header, rows, used.size() - rows.size());
    }

    /** Only the queues of ports that have several: a lone queue says no more than its port. */
    public Rows queues() {
        List<String> header = List.of(
                "port", "queue", "carried", "sent", "dropped", "mean wait", "p99", "max", "mean queue", "max queue");
        List<Map.Entry<String, QueueResult>> used = new ArrayList<>();
        for (PortResult port : summary.ports()) {
            List<QueueResult> queues = port.queues().stream()
                    .filter(queue -> queue.counts().offered() > 0)
                    .toList();
            if (queues.size() > 1) {
                queues.forEach(queue -> used.add(Map.entry(port.name(), queue)));
            }
        }
        List<List<String>> rows = largest(used, entry -> entry.getValue().counts()).stream()
                .map(entry -> queueRow(entry.getKey(), entry.getValue()))
                .toList();
        return new Rows("queues", 2, header, rows, used.size() - rows.size());
    }

    private List<String> queueRow(String port, QueueResult queue) {
        DelayMeter wait = queue.queueingDelay();
        return List.of(
                port,
                counted(queue.name(), queue.count()),
                formats.rate(queue.counts().carriedRate()),
                formats.count(queue.counts().passed()),
                dropped(queue.counts()),
                time(wait, wait.mean()),
                time(wait, (double) wait.percentile(99)),
                time(wait, (double) wait.max()),
                String.format(Locale.ROOT, "%,.1f", queue.occupancy().meanPackets()),
                formats.count(queue.occupancy().maxPackets()));
    }

    /** The parts of routers, which time the packets that pass them. */
    public Rows stages() {
        List<List<String>> rows = new ArrayList<>();
        for (StageResult stage : summary.stages()) {
            List<Metric> stay = stay(stage);
            if (!stay.isEmpty()) {
                List<String> row = new ArrayList<>(List.of(stage.name(), stage.kind()));
                stay.forEach(figure -> row.add(SummaryText.format(figure, formats)));
                rows.add(row);
            }
        }
        return first("stages", 2, List.of("stage", "kind", "packets", "mean time", "max time"), rows);
    }

    /** All of a stage's {@link #STAY} figures, or none. */
    private static List<Metric> stay(StageResult stage) {
        List<Metric> stay = stage.figures().stream()
                .filter(figure -> STAY.contains(figure.name()))
                .toList();
        return stay.stream().map(Metric::name).toList().equals(STAY) ? stay : List.of();
    }

    /** Drops by reason, and the figures that only some flows, queues and stages have: a subject, then its list. */
    public Rows details() {
        List<List<String>> rows = new ArrayList<>();
        for (StageResult stage : summary.stages()) {
            List<Metric> others = new ArrayList<>(stage.figures());
            others.removeAll(stay(stage));
            detail(rows, stage.kind() + " " + stage.name(), stage.drops(), others);
        }
        for (PortResult port : usedPorts()) {
            detail(rows, "port " + port.name(), port.counts().drops(), port.figures());
            port.queues()
                    .forEach(queue ->
                            detail(rows, "queue " + queue.name() + " at " + port.name(), Map.of(), queue.figures()));
        }
        summary.flows().forEach(flow -> detail(rows, "flow " + flow.name(), Map.of(), flow.figures()));
        return first("lines", 2, List.of("of", "figures"), rows);
    }

    private void detail(List<List<String>> rows, String subject, Map<String, Long> drops, List<Metric> figures) {
        List<String> parts = new ArrayList<>();
        drops.forEach((reason, count) -> parts.add(formats.count(count) + " dropped (" + reason + ")"));
        figures.stream()
                .filter(figure -> !figure.name().equals(DELAY_BOUND))
                .forEach(figure -> parts.add(label(figure, figures) + " " + SummaryText.format(figure, formats)));
        if (!parts.isEmpty()) {
            rows.add(List.of(subject, String.join(", ", parts)));
        }
    }

    /** Without a unit at its end, which the value shows, unless only that tells it from another figure. */
    private static String label(Metric figure, List<Metric> figures) {
        String bare = figure.name().replaceFirst("_(bits|bytes)$", "");
        boolean taken = figures.stream().anyMatch(other -> other.name().equals(bare));
        return (taken ? figure.name() : bare).replace('_', ' ');
    }

    /** Those that were missed come first. */
    public Rows objectives() {
        List<List<String>> rows = summary.objectives().stream()
                .sorted(Comparator.comparing(Verdict::met))
                .map(verdict -> List.of(
                        verdict.objective(),
                        verdict.flow(),
                        verdict.met() ? "met" : MISSED,
                        format(verdict, verdict.limit()),
                        format(verdict, verdict.measured())))
                .toList();
        return first("objectives", 3, List.of("objective", "flow", "verdict", "limit", "measured"), rows);
    }

    /** A value in an objective's unit. */
    public String format(Verdict verdict, double value) {
        return SummaryText.format(new Metric(verdict.objective(), verdict.unit(), value), formats);
    }

    /** The packets dropped, and their share. */
    public String dropped(Counts counts) {
        return counts.dropped() == 0
                ? "0"
                : formats.count(counts.dropped()) + " (" + formats.percent(counts.loss()) + ")";
    }

    /** A name, with the number of members if it has several. */
    public String counted(String name, int count) {
        return count == 1 ? name : name + " ×" + formats.count(count);
    }

    /** A time read from a meter, or a dash if the meter is empty. */
    public String time(DelayMeter delay, double cycles) {
        return formats.time(delay.unlessEmpty(cycles));
    }

    private Rows first(String subject, int leftColumns, List<String> header, List<List<String>> rows) {
        int shown = Math.min(maxRows, rows.size());
        return new Rows(subject, leftColumns, header, rows.subList(0, shown), rows.size() - shown);
    }

    private List<PortResult> usedPorts() {
        return summary.ports().stream()
                .filter(port -> port.counts().offered() > 0)
                .toList();
    }

    private <T> List<T> largest(List<T> rows, Function<T, Counts> counts) {
        if (rows.size() <= maxRows) {
            return rows;
        }
        return rows.stream()
                .sorted(Comparator.comparingLong(row -> -counts.apply(row).offeredBytes()))
                .limit(maxRows / 2)
                .toList();
    }
}
