package dev.tickwire.emulator.run;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.PortMeter;
import dev.tickwire.core.port.QueueMeter;
import dev.tickwire.core.port.buffer.SharedMemory;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.core.stats.Drift;
import dev.tickwire.core.stats.DropCounts;
import dev.tickwire.core.stats.Fairness;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import dev.tickwire.core.stats.Metrics;
import dev.tickwire.core.stats.TrafficMeter;
import dev.tickwire.emulator.build.Flow;
import dev.tickwire.emulator.build.FlowEntry;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.run.bound.DelayBound;
import dev.tickwire.emulator.run.result.Counts;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.MemoryResult;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.QueueResult;
import dev.tickwire.emulator.run.result.StageResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Verdict;
import dev.tickwire.emulator.scenario.ScenarioKeys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a plan's meters into a summary. It changes nothing, so the run can go on. */
final class Summariser {

    private final Plan plan;
    private final long end;
    private final long measuredCycles;
    private final List<Metrics> flowFigures;
    private final List<DropCounts> flowDrops;
    private final Formats formats;
    private final Backlogs backlogs;
    private final List<String> warnings = new ArrayList<>();

    Summariser(Plan plan, long end) {
        this.plan = plan;
        this.end = end;
        measuredCycles = Math.max(0, end - plan.span().warmupCycles());
        formats = new Formats(plan.settings().clockHz());
        backlogs = new Backlogs(plan, end, formats, warnings::add);
        flowFigures = plan.flows().stream().map(flow -> new Metrics()).toList();
        flowDrops = plan.flows().stream().map(flow -> new DropCounts()).toList();
    }

    Summary summarise(@Nullable String stopped) {
        plan.stages().forEach(stage -> stage.drops().addTo(flowDrops::get));
        for (FlowEntry entry : plan.entries()) {
            if (!entry.flows().isEmpty()) {
                entry.traffic().report(flowFigures.get(entry.flows().get(0).index()), measuredCycles);
            }
        }
        List<PortResult> ports = plan.ports().stream().map(this::port).toList();
        List<StageResult> stages = plan.stages().stream()
                .filter(stage -> !(stage instanceof OutputPort))
                .map(this::stage)
                // Release 1.0.0 listed an aggregator only for its drops, and the other stages keep their places.
                .sorted(Comparator.comparing(stage ->
                        stage.kind().equals("aggregator") && stage.drops().isEmpty()))
                .filter(stage -> !stage.drops().isEmpty() || !stage.figures().isEmpty())
                .toList();
        DelayBound.of(plan).forEach(this::addBound);
        List<FlowResult> flows = plan.flows().stream().map(this::flow).toList();
        Lockouts lockouts = new Lockouts(plan, flows);
        IntStream.range(0, ports.size())
                .forEach(port ->
                        lockouts.at(plan.ports().get(port), ports.get(port)).ifPresent(warnings::add));
        flows.forEach(flow -> UnfinishedTransfers.warning(flow, formats).ifPresent(warnings::add));
        return new Summary(
                end,
                plan.span().warmupCycles(),
                plan.settings().clockHz(),
                plan.settings().get(ScenarioKeys.SEED),
                total(),
                wasd(),
                flows,
                ports,
                stages,
                plan.memories().stream().map(this::memory).toList(),
                plan.flows().stream()
                        .flatMap(flow -> verdicts(flow, flows.get(flow.index())))
                        .toList(),
                stopped,
                List.copyOf(warnings));
    }

    /** The sink must have reported, since a bound is held against what it measured. */
    private void addBound(DelayBound bound) {
        Metrics figures = flowFigures.get(bound.flow().index());
        bound.cycles().ifPresent(cycles -> figures.add(DelayBound.FIGURE, Metric.Unit.CYCLES, cycles));
        bound.breach(figures.list()).ifPresent(warnings::add);
    }

    private FlowResult flow(Flow flow) {
        TrafficMeter meter = plan.meter(flow);
        Fairness fairness = new Fairness();
        addShares(fairness, meter, 1);
        Counts counts = addFlow(new Tally(measuredCycles), flow).counts();
        List<Metric> figures = flowFigures.get(flow.index()).list();
        return new FlowResult(
                flow.name(), flow.members(), counts, meter.delay(), meter.jitter(), fairness.index(), figures);
    }

    private Stream<Verdict> verdicts(Flow flow, FlowResult result) {
        if (flow.part().returning()) {
            return Stream.of();
        }
        long slowest = IntStream.range(0, flow.members())
                .mapToLong(plan.meter(flow)::carriedBytes)
                .min()
                .orElseThrow();
        double rate = (double) slowest / (double) Math.max(1, measuredCycles);
        return Objectives.judge(flow.settings(), result, flow.part().meanSize(), rate).stream();
    }

    private FlowResult total() {
        Tally tally = new Tally(measuredCycles);
        DelayMeter delay =
                new DelayMeter(DelayMeter.Precision.forMeters(plan.flows().size()));
        Fairness fairness = new Fairness();
        int members = 0;
        for (Flow flow : plan.flows()) {
            addFlow(tally, flow);
            delay.add(plan.meter(flow).delay());
            members += flow.members();
            if (!flow.part().returning()) {
                addShares(fairness, plan.meter(flow), 1);
            }
        }
        return new FlowResult("total", members, tally.counts(), delay, tally.jitter(), fairness.index(), List.of());
    }

    /** The flows' mean delays, weighted by importance. A flow that delivered nothing has none, and is left out. */
    private double wasd() {
        double sum = 0;
        double weights = 0;
        for (Flow flow : plan.flows()) {
            DelayMeter delay = plan.meter(flow).delay();
            if (delay.count() > 0 && !flow.part().returning()) {
                double importance = Objectives.importance(flow.settings());
                sum += importance * delay.mean();
                weights += importance;
            }
        }
        return weights == 0 ? 0 : sum / weights;
    }

    private Tally addFlow(Tally tally, Flow flow) {
        return tally.add(flow.feed().offered(), plan.meter(flow), flowDrops.get(flow.index()));
    }

    private PortResult port(PortBuilder station) {
        OutputPort port = station.port();
        PortMeter meter = port.backlog().meter();
        StageReport report =
                new StageReport(port, queue -> meter.of(queue).queues().first());
        port.report(report);
        Tally tally = new Tally(measuredCycles);
        Fairness fairness = new Fairness();
        List<QueueResult> queues = new ArrayList<>();
        for (QueueMeter queue : meter.queues()) {
            tally.add(queue.offered(), queue.sent(), queue.drops());
            if (queue.offered().packets() > 0) {
                addShares(fairness, queue.sent(), queue.queues().spec().weight().doubleValue());
            }
            queues.add(queue(queue, report.queue(queue.queues().first())));
        }
        PortResult result = new PortResult(
                station.name(),
                station.layout().schedulerName(),
                station.rate().doubleValue(),
                port.wire().expansion(),
                tally.counts(),
                port.wire().utilisation(end),
                fairness.index(),
                meter.occupancy().at(end),
                queues,
                report.stage().list());
        backlogs.warnOf(station, result, report);
        return result;
    }

    private QueueResult queue(QueueMeter meter, Metrics figures) {
        return new QueueResult(
                meter.queues().spec().name(),
                meter.queues().count(),
                new Tally(measuredCycles)
                        .add(meter.offered(), meter.sent(), meter.drops())
                        .counts(),
                meter.sent().delay(),
                meter.sent().jitter(),
                meter.occupancy().at(end),
                figures.list());
    }

    private StageResult stage(Stage stage) {
        StageReport report = new StageReport(stage, queue -> queue);
        stage.report(report);
        DropCounts drops = new DropCounts();
        stage.drops().addTo(flow -> drops);
        return new StageResult(
                stage.name(), stage.kind(), drops.byLabel(), report.stage().list());
    }

    private MemoryResult memory(SharedMemory memory) {
        return new MemoryResult(
                memory.name(), memory.capacity(), memory.occupancy().at(end));
    }

    private static void addShares(Fairness fairness, TrafficMeter meter, double weight) {
        for (int member = 0; member < meter.memberCount(); member++) {
            fairness.add((double) meter.carriedBytes(member) / weight);
        }
    }

    private final class StageReport implements MetricSink {
        private final Stage reporter;
        private final IntUnaryOperator reportedQueue;
        private final Metrics figures = new Metrics();
        private final Map<Integer, Metrics> queues = new HashMap<>();

        StageReport(Stage reporter, IntUnaryOperator reportedQueue) {
            this.reporter = reporter;
            this.reportedQueue = reportedQueue;
        }

        @Override
        public long end() {
            return end;
        }

        @Override
        public long measuredCycles() {
            return measuredCycles;
        }

        @Override
        public Metrics stage() {
            return figures;
        }

        @Override
        public Metrics queue(int queue) {
            return queues.computeIfAbsent(reportedQueue.applyAsInt(queue), first -> new Metrics());
        }

        @Override
        public Metrics flow(int flow) {
            return flowFigures.get(flow);
        }

        @Override
        public boolean isUnsettled(Drift drift) {
            return backlogs.isUnsettled(drift);
        }

        @Override
        public void warn(String message) {
            warnings.add(reporter.kind() + " " + Names.quote(reporter.name()) + ": " + message);
        }
    }
}
