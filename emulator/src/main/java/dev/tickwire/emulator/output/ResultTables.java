package dev.tickwire.emulator.output;

import static dev.tickwire.emulator.output.table.Unit.BYTES_PER_CYCLE;
import static dev.tickwire.emulator.output.table.Unit.COUNT;
import static dev.tickwire.emulator.output.table.Unit.CYCLES;
import static dev.tickwire.emulator.output.table.Unit.RATIO;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Tone;
import dev.tickwire.emulator.output.table.Unit;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.MemoryResult;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.QueueResult;
import dev.tickwire.emulator.run.result.StageResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;

/** The results of a run as tables in readable units, for the terminal and the report alike. */
public final class ResultTables {

    /** The flow figure that has a column of its own. */
    private static final String DELAY_BOUND = "delay_bound";

    /** The stage figures that have columns of their own. */
    private static final List<String> STAY = List.of("packets", "mean_time", "max_time");

    private static final Pattern UNIT_SUFFIX = Pattern.compile("_(bits|bytes)$");

    /** A flow under the name that is shown, with its median and 99th percentile of delay. */
    private record FlowRow(String name, FlowResult flow, double p50, double p99) {
        static FlowRow of(String name, FlowResult flow) {
            long[] percentiles = flow.delay().percentiles(50, 99);
            return new FlowRow(name, flow, (double) percentiles[0], (double) percentiles[1]);
        }

        double unlessEmpty(double cycles) {
            return flow.delay().unlessEmpty(cycles);
        }
    }

    private record QueueRow(String port, QueueResult queue) {
        double waited(ToDoubleFunction<DelayMeter> measure) {
            return queue.queueingDelay().unlessEmpty(measure.applyAsDouble(queue.queueingDelay()));
        }
    }

    private record Detail(String subject, Map<String, Long> drops, List<Metric> figures) {}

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
        return flow.figure(DELAY_BOUND);
    }

    /** A flow's bound if no shaper held any of its packets, so that it limits the whole delay. */
    public static Optional<Double> wholeDelayBound(FlowResult flow) {
        return delayBound(flow).filter(bound -> flow.figure("max_shaping_delay").orElse(0.0) == 0);
    }

    /** The length of the run, its warm-up, its seed, and whether it was cut short. */
    public String heading() {
        String warmup =
                summary.warmupCycles() > 0 ? ", measured after " + formats.time((double) summary.warmupCycles()) : "";
        return formats.time((double) summary.cycles()) + " (" + formats.count(summary.cycles()) + " cycles at "
                + formats.clock() + ")" + warmup + ", seed " + summary.seed()
                + (summary.stopped() == null ? "" : "; stopped early");
    }

    public Table<?> flows() {
        List<FlowRow> rows = new ArrayList<>();
        largest(summary.flows(), FlowResult::counts)
                .forEach(flow -> rows.add(FlowRow.of(counted(flow.name(), flow.count()), flow)));
        int leftOut = summary.flows().size() - rows.size();
        if (summary.flows().size() > 1) {
            rows.add(FlowRow.of("total", summary.total()));
        }
        Table<FlowRow> table = new Table<>(rows, formats)
                .leavingOut(leftOut)
                .name("flow", FlowRow::name)
                .column("offered", BYTES_PER_CYCLE, row -> row.flow.counts().offeredRate())
                .column("carried", BYTES_PER_CYCLE, row -> row.flow.counts().carriedRate())
                .column("delivered", COUNT, row -> row.flow.counts().passed())
                .column("dropped", row -> dropped(row.flow.counts()))
                .column(
                        "mean delay",
                        CYCLES,
                        row -> row.unlessEmpty(row.flow.delay().mean()))
                .column("p50", CYCLES, row -> row.unlessEmpty(row.p50))
                .column("p99", CYCLES, row -> row.unlessEmpty(row.p99))
                .column(
                        "max",
                        CYCLES,
                        row -> row.unlessEmpty((double) row.flow.delay().max()))
                .column("jitter", CYCLES, row -> row.unlessEmpty(row.flow.jitter()));
        if (summary.flows().stream().anyMatch(flow -> delayBound(flow).isPresent())) {
            table.column(
                    "max after shaper",
                    CYCLES,
                    row -> row.flow.figure("max_delay_after_shaper").orElse(Double.NaN));
            table.column("bound", CYCLES, row -> delayBound(row.flow).orElse(Double.NaN));
        }
        return table;
    }

    public Table<?> ports() {
        return ofLargest(usedPorts(), PortResult::counts)
                .name("port", PortResult::name)
                .name("scheduler", PortResult::scheduler)
                .column("rate", BYTES_PER_CYCLE, PortResult::rate)
                .column("load", RATIO, PortResult::load)
                .column("utilisation", RATIO, PortResult::utilisation)
                .column("dropped", port -> dropped(port.counts()))
                .column("mean queue", Unit.ONE_DECIMAL, port -> port.occupancy().meanPackets())
                .column("max queue", COUNT, port -> port.occupancy().maxPackets())
                .column("fairness", Unit.THREE_DECIMALS, PortResult::fairness);
    }

    /** Only the queues of ports that have several: a lone queue says no more than its port. */
    public Table<?> queues() {
        List<QueueRow> used = new ArrayList<>();
        for (PortResult port : summary.ports()) {
            List<QueueResult> queues = port.queues().stream()
                    .filter(queue -> queue.counts().offered() > 0)
                    .toList();
            if (queues.size() > 1) {
                queues.forEach(queue -> used.add(new QueueRow(port.name(), queue)));
            }
        }
        return ofLargest(used, row -> row.queue.counts())
                .name("port", QueueRow::port)
                .name("queue", row -> counted(row.queue.name(), row.queue.count()))
                .column("carried", BYTES_PER_CYCLE, row -> row.queue.counts().carriedRate())
                .column("sent", COUNT, row -> row.queue.counts().passed())
                .column("dropped", row -> dropped(row.queue.counts()))
                .column("mean wait", CYCLES, row -> row.waited(DelayMeter::mean))
                .column("p99", CYCLES, row -> row.waited(wait -> (double) wait.percentile(99)))
                .column("max", CYCLES, row -> row.waited(wait -> (double) wait.max()))
                .column(
                        "mean queue",
                        Unit.ONE_DECIMAL,
                        row -> row.queue.occupancy().meanPackets())
                .column("max queue", COUNT, row -> row.queue.occupancy().maxPackets());
    }

    /** The parts of routers, which time the packets that pass them. */
    public Table<?> stages() {
        List<StageResult> timed = summary.stages().stream()
                .filter(stage -> !stay(stage).isEmpty())
                .toList();
        return Table.first(maxRows, timed, formats)
                .name("stage", StageResult::name)
                .name("kind", StageResult::kind)
                .column("packets", COUNT, stage -> stay(stage).get(0).value())
                .column("mean time", CYCLES, stage -> stay(stage).get(1).value())
                .column("max time", CYCLES, stage -> stay(stage).get(2).value());
    }

    /** All of a stage's {@link #STAY} figures, or none. */
    private static List<Metric> stay(StageResult stage) {
        List<Metric> stay = stage.figures().stream()
                .filter(figure -> STAY.contains(figure.name()))
                .toList();
        return stay.stream().map(Metric::name).toList().equals(STAY) ? stay : List.of();
    }

    /** Drops by reason, and the figures that only some flows, queues and stages have: a subject, then its list. */
    public Table<?> details() {
        List<Detail> rows = new ArrayList<>();
        for (StageResult stage : summary.stages()) {
            List<Metric> others = new ArrayList<>(stage.figures());
            others.removeAll(stay(stage));
            rows.add(new Detail(stage.kind() + " " + stage.name(), stage.drops(), others));
        }
        for (PortResult port : usedPorts()) {
            rows.add(new Detail("port " + port.name(), port.counts().drops(), port.figures()));
            for (QueueResult queue : port.queues()) {
                rows.add(new Detail("queue " + queue.name() + " at " + port.name(), Map.of(), queue.figures()));
            }
        }
        for (MemoryResult memory : summary.memories()) {
            Metric peak = new Metric("max_held_bytes", Metric.Unit.BYTES, (double)
                    memory.occupancy().maxBytes());
            rows.add(new Detail("memory " + memory.name(), Map.of(), List.of(peak)));
        }
        summary.flows().forEach(flow -> rows.add(new Detail("flow " + flow.name(), Map.of(), flow.figures())));
        rows.removeIf(row -> row.drops.isEmpty() && row.figures.stream().noneMatch(ResultTables::isDetail));
        return Table.first(maxRows, rows, formats).name("of", Detail::subject).name("figures", this::list);
    }

    private static boolean isDetail(Metric figure) {
        return !figure.name().equals(DELAY_BOUND);
    }

    private String list(Detail detail) {
        List<String> parts = new ArrayList<>();
        detail.drops.forEach((reason, count) -> parts.add(formats.count(count) + " dropped (" + reason + ")"));
        detail.figures.stream()
                .filter(ResultTables::isDetail)
                .forEach(figure ->
                        parts.add(label(figure, detail.figures) + " " + format(figure.unit(), figure.value())));
        return String.join(", ", parts);
    }

    /** Without a unit at its end, which the value shows, unless only that tells it from another figure. */
    private static String label(Metric figure, List<Metric> figures) {
        String bare = UNIT_SUFFIX.matcher(figure.name()).replaceFirst("");
        boolean taken = figures.stream().anyMatch(other -> other.name().equals(bare));
        return (taken ? figure.name() : bare).replace('_', ' ');
    }

    /** Those that were missed come first. */
    public Table<?> objectives() {
        List<Verdict> verdicts = summary.objectives().stream()
                .sorted(Comparator.comparing(Verdict::met))
                .toList();
        return Table.first(maxRows, verdicts, formats)
                .name("objective", Verdict::objective)
                .name("flow", Verdict::flow)
                .name("verdict", verdict -> verdict.met() ? "met" : "MISSED")
                .toned(verdict -> verdict.met() ? Tone.GOOD : Tone.BAD)
                .column("limit", verdict -> format(verdict.unit(), verdict.limit()))
                .column("measured", verdict -> format(verdict.unit(), verdict.measured()));
    }

    public String format(Metric.Unit unit, double value) {
        return Unit.of(unit).format(value, formats);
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

    private <R> Table<R> ofLargest(List<R> rows, Function<R, Counts> counts) {
        List<R> shown = largest(rows, counts);
        return new Table<>(shown, formats).leavingOut(rows.size() - shown.size());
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
