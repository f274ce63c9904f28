package dev.tickwire.core.testing;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.conditioner.Policers;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.AdmissionControl;
import dev.tickwire.core.port.Datapath;
import dev.tickwire.core.port.HardwarePort;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.Pipeline;
import dev.tickwire.core.port.PortMeter;
import dev.tickwire.core.port.QueueManager;
import dev.tickwire.core.port.Wire;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.buffer.BufferLimit;
import dev.tickwire.core.port.buffer.Dropper;
import dev.tickwire.core.port.buffer.Droppers;
import dev.tickwire.core.port.buffer.Scope;
import dev.tickwire.core.port.buffer.SharedMemory;
import dev.tickwire.core.port.classifier.Classifier;
import dev.tickwire.core.port.classifier.FlowClassifier;
import dev.tickwire.core.port.framing.Framing;
import dev.tickwire.core.port.framing.Framings;
import dev.tickwire.core.port.scheduler.Feedback;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.scheduler.QueueSpec;
import dev.tickwire.core.port.scheduler.Scheduler;
import dev.tickwire.core.port.scheduler.Schedulers;
import dev.tickwire.core.port.sorter.Sorter;
import dev.tickwire.core.port.sorter.SorterDesign;
import dev.tickwire.core.port.sorter.Sorters;
import dev.tickwire.core.port.sorter.Sorting;
import dev.tickwire.core.port.sorter.TagFormat;
import dev.tickwire.core.stats.DelayMeter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds output ports from settings. Each flow has one queue and an equal share, unless a test classifies otherwise. */
public final class TestPort {
    private static final Param<Fraction> RATE = Param.byteRate("rate", "").orElse("1 B/cycle");
    private static final Param<Long> DELAY = Param.time("delay", "").orElse("0");
    private static final Param<Choice<Framing.Factory>> FRAMING =
            Param.algorithm("framing", "", Framings.REGISTRY).orElse("none");
    private static final Param<Choice<Scheduler.Factory>> SCHEDULER =
            Param.algorithm("scheduler", "", Schedulers.REGISTRY).orElse("fifo");
    private static final Param<Capacity> BUFFER = Param.capacity("buffer", "").orElse("unlimited");
    private static final Param<Long> CELL = Param.size("buffer_cell", "").orElse("1");
    private static final Param<Choice<Dropper.Factory>> DROPPER =
            Param.algorithm("dropper", "", Droppers.REGISTRY).optional("none");
    private static final Param<Choice<Policer.Factory>> POLICER =
            Param.algorithm("policer", "", Policers.REGISTRY).optional("none");
    private static final Param<Capacity> LIMIT = Param.capacity("limit", "").orElse("unlimited");
    private static final Param<Fraction> RESERVE = Param.byteRate("reserve", "").optional("an equal share");
    private static final Param<Fraction> ALPHA = Param.number("alpha", "").optional("the memory's");

    private static final Param<Long> WIDTH = Param.size("datapath_width", "").optional("no limit");
    private static final Param<Datapath.Packing> PACKING =
            Param.choice("packing", "", Datapath.Packing.class).orElse("aligned");
    private static final Param<Long> ADMISSION =
            Param.time("admission_latency", "").orElse("0");
    private static final Param<Long> DECISION =
            Param.time("decision_latency", "").orElse("0");
    private static final Param<Long> INTERVAL =
            Param.time("decision_interval", "").orElse("0");
    private static final Param<Long> TAG_BITS = Param.integer("tag_bits", "").optional("any");
    private static final Param<Long> FRACTION_BITS =
            Param.integer("tag_fraction_bits", "").between(-24, 24).optional("any");
    private static final Param<Choice<SorterDesign.Factory>> SORTER =
            Param.algorithm("sorter", "", Sorters.REGISTRY).orElse("pifo");
    private static final Param<Settings> HARDWARE = Param.group(
                    "hardware",
                    "",
                    List.of(WIDTH, PACKING, ADMISSION, DECISION, INTERVAL, TAG_BITS, FRACTION_BITS, SORTER))
            .optional("ideal");

    private static final List<Param<?>> PORT_KEYS =
            List.of(RATE, DELAY, FRAMING, SCHEDULER, BUFFER, CELL, DROPPER, POLICER, HARDWARE);
    private static final List<Param<?>> QUEUE_KEYS = List.of(LIMIT, RESERVE, ALPHA, DROPPER, POLICER);

    private final Settings port;
    private final Map<Integer, String> queueKeys = new HashMap<>();
    private @Nullable Classifier classifier;
    private int classifiedQueues;
    private @Nullable Dropper ownDropper;

    /** A FIFO of 1 B/cycle, unless the keys say otherwise. */
    public TestPort(String keys) {
        port = Written.settings(PORT_KEYS, keys);
    }

    public TestPort queue(int queue, String keys) {
        queueKeys.put(queue, keys);
        return this;
    }

    public TestPort classifying(int queues, Classifier chooser) {
        classifiedQueues = queues;
        classifier = chooser;
        return this;
    }

    public TestPort droppingBy(Dropper dropper) {
        ownDropper = dropper;
        return this;
    }

    /** A new port that sends to the sink. */
    public OutputPort build(String name, Testbed.Ends ends) {
        return build(name, ends, null);
    }

    public OutputPort build(String name, Testbed.Ends ends, @Nullable SharedMemory memory) {
        List<Settings> queues = IntStream.range(
                        0, classifier == null ? ends.senders().size() : classifiedQueues)
                .mapToObj(queue -> Written.settings(QUEUE_KEYS, queueKeys.getOrDefault(queue, "")))
                .toList();
        Optional<Sorting> sorting = port.find(HARDWARE).map(TestPort::sorting);
        PortSpec spec = spec(queues, ends.largestPacket(), sorting.isPresent() ? sorting.get() : Sorter.Factory.EXACT);
        Buffer buffer = buffer(queues, memory);
        QueueManager manager = new QueueManager(
                classifier == null ? byFlow(ends) : classifier,
                buffer,
                port.get(SCHEDULER).factory().create(port.get(SCHEDULER).settings(), spec),
                new PortMeter(spec, ends.warmupCycles(), DelayMeter.Precision.FINE),
                admissionControl(queues, buffer, ends));
        Framing framing = port.get(FRAMING).factory().create(port.get(FRAMING).settings());
        OutputPort built = sorting.isPresent()
                ? new HardwarePort(
                        name,
                        manager,
                        new HardwarePort.Design(spec, framing, pipeline(port.get(HARDWARE)), sorting.get()),
                        port.get(DELAY),
                        ends.warmupCycles())
                : new OutputPort(name, manager, new Wire(spec.rate(), framing, ends.warmupCycles()), port.get(DELAY));
        built.connect(ends.sink().inputFrom(built));
        return built;
    }

    private static Classifier byFlow(Testbed.Ends ends) {
        return new FlowClassifier(ends.senders().stream()
                .map(sender -> FlowClassifier.Entry.of(sender.index(), sender.members(), sender.index(), 1))
                .toList());
    }

    private PortSpec spec(List<Settings> queues, int largestPacket, Sorter.Factory sorters) {
        Settings none = Written.settings(Schedulers.QUEUE_PARAMS, "");
        List<QueueSpec> specs = new ArrayList<>();
        for (Settings queue : queues) {
            Fraction reserve = queue.find(RESERVE).orElse(port.get(RATE).dividedBy(queues.size()));
            specs.add(new QueueSpec(
                    "q" + specs.size(),
                    reserve,
                    new Rate(reserve, false),
                    Fraction.ONE,
                    specs.size(),
                    largestPacket,
                    none));
        }
        return new PortSpec(port.get(RATE), specs, largestPacket, sorters, Feedback.NONE);
    }

    private Buffer buffer(List<Settings> queues, @Nullable SharedMemory memory) {
        int cell = port.get(CELL).intValue();
        return new Buffer(
                BufferLimit.of(port, BUFFER, cell),
                queues.stream().map(queue -> BufferLimit.of(queue, LIMIT, cell)).toList(),
                cell,
                memory == null
                        ? null
                        : memory.admitPort(queues.stream()
                                .mapToDouble(queue -> queue.find(ALPHA)
                                        .map(Fraction::doubleValue)
                                        .orElse(memory.alpha()))
                                .toArray()));
    }

    private @Nullable AdmissionControl admissionControl(List<Settings> queues, Buffer buffer, Testbed.Ends ends) {
        if (ownDropper == null
                && Stream.concat(Stream.of(port), queues.stream())
                        .noneMatch(owner -> owner.given(DROPPER) || owner.given(POLICER))) {
            return null;
        }
        int largest = ends.largestPacket();
        Scope whole = new Scope(
                buffer,
                Scope.WHOLE,
                1 / port.get(RATE).doubleValue(),
                largest,
                largest,
                ends.random().fork("dropper"));
        AdmissionControl control = new AdmissionControl(
                buffer,
                policer(port).orElse(null),
                ownDropper == null ? dropper(port, whole).orElse(new Dropper() {}) : ownDropper);
        IntStream.range(0, queues.size()).forEach(queue -> {
            policer(queues.get(queue)).ifPresent(policer -> control.set(queue, policer));
            dropper(queues.get(queue), whole.ofQueue(queue, "q", queue))
                    .ifPresent(dropper -> control.set(queue, dropper));
        });
        return control;
    }

    private static Optional<Policer> policer(Settings owner) {
        return owner.find(POLICER)
                .map(choice ->
                        choice.factory().create(choice.settings(), Fraction.ONE).newPolicer());
    }

    private static Optional<Dropper> dropper(Settings owner, Scope scope) {
        return owner.find(DROPPER).map(choice -> choice.factory().create(choice.settings(), scope));
    }

    private static Pipeline pipeline(Settings hardware) {
        Datapath datapath = hardware.find(WIDTH)
                .map(width -> new Datapath(width.intValue(), hardware.get(PACKING)))
                .orElse(null);
        return new Pipeline(datapath, hardware.get(ADMISSION), hardware.get(DECISION), hardware.get(INTERVAL));
    }

    private static Sorting sorting(Settings hardware) {
        Function<Param<Long>, OptionalInt> bits =
                key -> hardware.find(key).stream().mapToInt(Long::intValue).findFirst();
        return new Sorting(
                hardware.get(SORTER).factory().create(hardware.get(SORTER).settings()),
                new TagFormat(bits.apply(TAG_BITS), bits.apply(FRACTION_BITS)));
    }
}
