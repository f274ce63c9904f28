package dev.tickwire.emulator.build;

import dev.tickwire.core.aggregator.Aggregator;
import dev.tickwire.core.aggregator.Input;
import dev.tickwire.core.aggregator.MergeTree;
import dev.tickwire.core.aggregator.Merger;
import dev.tickwire.core.aggregator.Mergers;
import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.engine.FlowSwitch;
import dev.tickwire.core.engine.Outlet;
import dev.tickwire.core.engine.Stage;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.buffer.BufferLimit;
import dev.tickwire.core.port.classifier.FlowClassifier;
import dev.tickwire.core.port.scheduler.QueueSpec;
import dev.tickwire.emulator.build.Aggregate.Feeder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An aggregator in the plan: first the flows are booked, then their claims are summed, then it is built. */
public final class AggregatorBuilder implements Target {
    private static final Param<Long> GROUP_SIZE = Param.integer(
                    "group_size", "Join the inputs in groups of this many, each of which leaves as one flow")
            .between(1, FlowKeys.MAX_FLOWS)
            .optional("all in one");
    private static final Param<Fraction> RATE = Param.byteRate("rate", "The rate of which reservations are shares")
            .between(1e-11, 1e9)
            .optional("that of the next port");
    private static final Param<Capacity> LIMIT =
            Param.capacity("limit", "The most that may wait of each input").orElse("unlimited");
    private static final Param<Settings> QUEUE = Param.group(
                    "queue", "The queue that later ports give an aggregate", () -> QueueLayout.QUEUE_KEYS)
            .optional("its inputs' claims, summed");

    static final Param<Map<String, Choice<Merger.Factory>>> AGGREGATORS = Param.named(
                    "aggregators",
                    "Stages that join flows into one",
                    Registry.of(
                            "aggregator",
                            Mergers.TYPES.stream()
                                    .map(AggregatorBuilder::withKeys)
                                    .toList()))
            .orElse("{}");

    /** Where a flow's inputs begin, and what it is part of afterwards. */
    private record Passage(int firstInput, Claim before, Claim after) {}

    private final String name;
    private final Choice<Merger.Factory> choice;
    private final Settings settings;
    private final Function<PortBuilder, List<Flow>> flowsAt;
    private final List<Trip> trips = new ArrayList<>();
    private final Map<Integer, Trip> tripOfFlow = new HashMap<>();
    private final Map<Integer, Passage> passages = new HashMap<>();
    private final TreeMap<Integer, Claim> claimsByFirstInput = new TreeMap<>();
    private final List<List<Input>> groups = new ArrayList<>();
    private int inputCount;
    private boolean summing;
    private @Nullable MergeTree tree;
    private @Nullable Aggregator stage;

    /** Takes a way to learn which flows pass a port, since those without a reserve share it. */
    AggregatorBuilder(String name, Choice<Merger.Factory> choice, Function<PortBuilder, List<Flow>> flowsAt) {
        this.name = name;
        this.choice = choice;
        this.flowsAt = flowsAt;
        settings = choice.settings();
    }

    private static Algorithm<Merger.Factory> withKeys(Algorithm<Merger.Factory> type) {
        List<Param<?>> keys = Keys.join(type.params(), List.of(GROUP_SIZE, RATE, LIMIT, QUEUE));
        return new Algorithm<>(type.name(), type.summary(), keys, type.factory());
    }

    void book(Trip trip) {
        trips.add(trip);
        tripOfFlow.put(trip.flow().index(), trip);
    }

    /** The claim of the aggregate in which a flow leaves. Every flow must have been booked. */
    Claim claimAfter(Flow flow) {
        sumClaims();
        return passage(flow).after();
    }

    private void sumClaims() {
        if (!passages.isEmpty()) {
            return;
        }
        if (summing) {
            throw settings.error("the aggregator " + Names.quote(name) + " feeds itself: flows pass it and another "
                    + "in opposite orders; give each direction its own aggregators");
        }
        summing = true;
        List<Aggregate> aggregates = Aggregate.inGroups(
                feeders(),
                settings.find(GROUP_SIZE).orElse(Long.MAX_VALUE),
                cause -> settings.error(GROUP_SIZE, cause));
        for (Aggregate aggregate : aggregates) {
            String label = aggregates.size() == 1
                    ? name
                    : name + "/" + aggregate.feeds().get(0).claim().name();
            add(aggregate, aggregate.claim(label, settings.find(QUEUE).orElse(QueueLayout.NO_SETTINGS)));
        }
    }

    private void add(Aggregate aggregate, Claim claim) {
        groups.addAll(Collections.nCopies(aggregate.count(), aggregate.inputs()));
        for (Feeder feeder : aggregate.feeds()) {
            Passage passage = new Passage(inputCount, feeder.claim(), claim);
            feeder.flows().forEach(flow -> passages.put(flow.index(), passage));
            claimsByFirstInput.put(inputCount, feeder.claim());
            inputCount += feeder.claim().count();
        }
    }

    private List<Feeder> feeders() {
        List<Claim> claims = new ArrayList<>();
        IdentityHashMap<Claim, List<Flow>> flows = new IdentityHashMap<>();
        for (Trip trip : trips) {
            flows.computeIfAbsent(trip.claimAt(this), claim -> {
                        claims.add(claim);
                        return new ArrayList<>();
                    })
                    .add(trip.flow());
        }
        Map<Integer, Fraction> shares =
                claims.stream().allMatch(claim -> claim.reserve() != null) ? Map.of() : shares();
        return claims.stream()
                .map(claim -> feeder(claim, Objects.requireNonNull(flows.get(claim)), shares))
                .toList();
    }

    private static Feeder feeder(Claim claim, List<Flow> flows, Map<Integer, Fraction> shares) {
        Fraction reserve = claim.reservedBytes()
                .orElseGet(() -> flows.stream()
                        .map(flow ->
                                Objects.requireNonNull(shares.get(flow.index())).times(flow.members()))
                        .reduce(Fraction.ZERO, Fraction::plus)
                        .dividedBy(claim.count()));
        return new Feeder(claim, new Input(reserve, largestPacket(flows)), flows);
    }

    /** The rate that each flow's members would have at the next port, if no flow were aggregated. */
    private Map<Integer, Fraction> shares() {
        List<Flow> rivals =
                nextPort().map(flowsAt).orElse(trips.stream().map(Trip::flow).toList());
        List<QueueSpec> specs = Shares.resolve(
                rivals.stream().map(Flow::claim).toList(), rate(), largestPacket(rivals), Shares.Ranking.BY_WEIGHT);
        Map<Integer, Fraction> shares = new HashMap<>();
        for (int i = 0; i < rivals.size(); i++) {
            shares.put(rivals.get(i).index(), specs.get(i).reserve());
        }
        return shares;
    }

    private static int largestPacket(List<Flow> flows) {
        return flows.stream().mapToInt(flow -> flow.part().largestPacket()).reduce(1, Math::max);
    }

    private Optional<PortBuilder> nextPort() {
        Optional<PortBuilder> next = trips.get(0).portAfter(this);
        for (Trip trip : trips) {
            if (!trip.portAfter(this).equals(next)) {
                throw settings.error(
                        "the flows " + Names.quote(trips.get(0).flow().name()) + " and "
                                + Names.quote(trip.flow().name()) + " leave the aggregator " + Names.quote(name)
                                + " as one flow, so the same port must come next on both paths");
            }
        }
        return next;
    }

    /** The bytes per cycle of which reservations are shares. */
    private Fraction rate() {
        Optional<Fraction> ofPort = nextPort().map(PortBuilder::rate);
        return givenRate().or(() -> ofPort).orElseThrow(this::lacksRate);
    }

    Optional<Fraction> givenRate() {
        return settings.find(RATE);
    }

    BadInput lacksRate() {
        return settings.error("no port follows the aggregator " + Names.quote(name)
                + "; put one after it in the path, or give it the `rate` of which reservations are shares");
    }

    boolean isUsed() {
        return !trips.isEmpty();
    }

    void build(Site site) {
        sumClaims();
        tree = new MergeTree(choice.factory().create(settings, rate()), groups);
        List<FlowClassifier.Entry> inputs = new ArrayList<>();
        for (Trip trip : trips) {
            Passage passage = passage(trip.flow());
            inputs.add(FlowClassifier.Entry.of(
                    trip.flow().index(),
                    trip.flow().members(),
                    passage.firstInput(),
                    passage.before().count()));
        }
        Buffer buffer = new Buffer(Collections.nCopies(inputCount, BufferLimit.of(settings, LIMIT, 1)));
        stage = new Aggregator(name, tree, new FlowClassifier(inputs), this::inputName, buffer);
        for (Trip trip : trips) {
            List<AggregatorBuilder> all = Trip.only(AggregatorBuilder.class, trip.stations());
            stage.place(trip.flow().index(), all.indexOf(this) == 0, all.indexOf(this) == all.size() - 1);
        }
    }

    private String inputName(int input) {
        Map.Entry<Integer, Claim> run = Objects.requireNonNull(claimsByFirstInput.floorEntry(input));
        Claim claim = run.getValue();
        return claim.count() == 1 ? claim.name() : claim.name() + "[" + (input - run.getKey()) + "]";
    }

    void connect() {
        Map<Integer, Outlet> onward = new LinkedHashMap<>();
        trips.forEach(trip -> onward.put(trip.flow().index(), trip.after(this).inputFrom(stage())));
        stage().connect(FlowSwitch.of(onward));
    }

    private Passage passage(Flow flow) {
        return Objects.requireNonNull(passages.get(flow.index()));
    }

    @Override
    public Outlet inputFrom(Stage producer) {
        return stage().inputFrom(producer);
    }

    public String name() {
        return name;
    }

    Aggregator stage() {
        return Objects.requireNonNull(stage);
    }

    /**
     * How a flow passes: by that many neighbouring inputs of the tree.
     *
     * @param aggregate what it is part of afterwards
     */
    public record Entry(int firstInput, int inputs, Claim aggregate, Target next) {}

    public Entry entryOf(Flow flow) {
        Passage passage = passage(flow);
        Trip trip = Objects.requireNonNull(tripOfFlow.get(flow.index()));
        return new Entry(passage.firstInput(), passage.before().count(), passage.after(), trip.after(this));
    }

    public MergeTree tree() {
        return Objects.requireNonNull(tree);
    }

    /** Whether each input always gets its reserved rate. If not, its delay bound is no guarantee end to end. */
    public boolean keepsReservations() {
        return tree().keepsReservations();
    }
}
