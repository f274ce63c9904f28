package dev.tickwire.emulator.build;

import dev.tickwire.core.aggregator.Aggregator;
import dev.tickwire.core.aggregator.Input;
import dev.tickwire.core.aggregator.MergeTree;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.buffer.BufferLimit;
import dev.tickwire.core.port.classifier.FlowClassifier;
import dev.tickwire.core.port.scheduler.QueueSpec;
import dev.tickwire.emulator.build.Aggregate.Feeder;
import dev.tickwire.emulator.scenario.AggregatorKeys;
import dev.tickwire.emulator.scenario.QueueKeys;
import dev.tickwire.emulator.topology.FlowRoute.Step;
import dev.tickwire.emulator.topology.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An aggregator in the plan: first the flows are booked, then their claims are summed, then it is built. */
public final class AggregatorBuilder {

    /**
     * How a flow passes: by that many neighbouring inputs of the tree.
     *
     * @param aggregate what it is part of afterwards
     */
    public record Entry(int firstInput, int inputs, Claim aggregate) {}

    private final Node.Aggregator node;
    private final Wiring wiring;
    private final String name;
    private final Settings settings;
    private final List<Flow> flows = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final List<Visit> visits = new ArrayList<>();
    private final Map<Integer, Entry> entries = new HashMap<>();
    private final TreeMap<Integer, Claim> claimsByFirstInput = new TreeMap<>();
    private final List<List<Input>> groups = new ArrayList<>();
    private int inputCount;
    private boolean summing;
    private @Nullable MergeTree tree;
    private @Nullable Aggregator stage;

    AggregatorBuilder(Node.Aggregator node, Wiring wiring) {
        this.node = node;
        this.wiring = wiring;
        name = node.name();
        settings = node.type().settings();
    }

    void book(Flow flow, Step step) {
        flows.add(flow);
        steps.add(step);
    }

    /** The claim of the aggregate in which a flow leaves. Every flow must have been booked. */
    Claim claimAfter(Flow flow) {
        sumClaims();
        return entryOf(flow).aggregate();
    }

    private void sumClaims() {
        if (!entries.isEmpty()) {
            return;
        }
        if (summing) {
            throw settings.error("the aggregator " + Names.quote(name) + " feeds itself: flows pass it and another "
                    + "in opposite orders; give each direction its own aggregators");
        }
        summing = true;
        for (int i = 0; i < flows.size(); i++) {
            visits.add(wiring.visit(flows.get(i), steps.get(i)));
        }
        List<Aggregate> aggregates = Aggregate.inGroups(
                feeders(),
                settings.find(AggregatorKeys.GROUP_SIZE).orElse(Long.MAX_VALUE),
                cause -> settings.error(AggregatorKeys.GROUP_SIZE, cause));
        for (Aggregate aggregate : aggregates) {
            String label = aggregates.size() == 1
                    ? name
                    : name + "/" + aggregate.feeds().get(0).claim().name();
            add(
                    aggregate,
                    aggregate.claim(label, settings.find(AggregatorKeys.QUEUE).orElse(QueueKeys.NO_SETTINGS)));
        }
    }

    private void add(Aggregate aggregate, Claim claim) {
        groups.addAll(Collections.nCopies(aggregate.count(), aggregate.inputs()));
        for (Feeder feeder : aggregate.feeds()) {
            Entry entry = new Entry(inputCount, feeder.claim().count(), claim);
            feeder.flows().forEach(flow -> entries.put(flow.index(), entry));
            claimsByFirstInput.put(inputCount, feeder.claim());
            inputCount += feeder.claim().count();
        }
    }

    private List<Feeder> feeders() {
        List<Claim> claims = new ArrayList<>();
        IdentityHashMap<Claim, List<Flow>> flowsOfClaim = new IdentityHashMap<>();
        for (Visit visit : visits) {
            flowsOfClaim
                    .computeIfAbsent(visit.claim(), claim -> {
                        claims.add(claim);
                        return new ArrayList<>();
                    })
                    .add(visit.flow());
        }
        Map<Integer, Fraction> shares =
                claims.stream().allMatch(claim -> claim.reserve() != null) ? Map.of() : shares();
        return claims.stream()
                .map(claim -> feeder(claim, Objects.requireNonNull(flowsOfClaim.get(claim)), shares))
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
        Node.Port port = nextPort();
        List<Flow> rivals = new ArrayList<>();
        List<Claim> claims = new ArrayList<>();
        for (Flow flow : wiring.flows()) {
            flow.route().stepAt(port == null ? node : port).ifPresent(step -> {
                rivals.add(flow);
                claims.add(flow.claimAt(step));
            });
        }
        List<QueueSpec> specs =
                Shares.resolve(claims, node.rate(port), largestPacket(rivals), Shares.Ranking.BY_WEIGHT);
        Map<Integer, Fraction> shares = new HashMap<>();
        for (int i = 0; i < rivals.size(); i++) {
            shares.put(rivals.get(i).index(), specs.get(i).reserve());
        }
        return shares;
    }

    private static int largestPacket(List<Flow> flows) {
        return flows.stream().mapToInt(flow -> flow.part().largestPacket()).reduce(1, Math::max);
    }

    private Node.@Nullable Port nextPort() {
        Node.Port next = portAfter(flows.get(0), steps.get(0));
        for (int i = 1; i < flows.size(); i++) {
            if (!Objects.equals(portAfter(flows.get(i), steps.get(i)), next)) {
                throw settings.error("the flows " + Names.quote(flows.get(0).name()) + " and "
                        + Names.quote(flows.get(i).name()) + " leave the aggregator " + Names.quote(name)
                        + " as one flow, so the same port must come next on both paths");
            }
        }
        return next;
    }

    private Node.@Nullable Port portAfter(Flow flow, Step step) {
        Node.Port found = null;
        for (Step next : step.next()) {
            Node.Port port = next.node() instanceof Node.Port reached ? reached : portAfter(flow, next);
            if (found != null && port != null && !found.equals(port)) {
                throw settings.error(
                        "the flow " + Names.quote(flow.name()) + " goes on from the aggregator " + Names.quote(name)
                                + " to both " + Names.quote(found.name()) + " and " + Names.quote(port.name())
                                + ", but one port must come next; put the aggregator where all of the flow takes the same port");
            }
            found = port == null ? found : port;
        }
        return found;
    }

    boolean isUsed() {
        return !flows.isEmpty();
    }

    void build(long warmupCycles) {
        sumClaims();
        tree = new MergeTree(node.type().factory().create(settings, node.rate(nextPort())), groups);
        List<FlowClassifier.Entry> inputs = visits.stream()
                .map(visit -> visit.queuesFrom(entryOf(visit.flow()).firstInput()))
                .toList();
        Buffer buffer = new Buffer(Collections.nCopies(inputCount, BufferLimit.of(settings, AggregatorKeys.LIMIT, 1)));
        stage = new Aggregator(name, tree, new FlowClassifier(inputs), this::inputName, buffer, warmupCycles);
        for (Visit visit : visits) {
            boolean last = visit.flow().route().steps().stream()
                    .noneMatch(later -> later.node() instanceof Node.Aggregator && node.equals(later.aggregate()));
            stage.place(visit.flow().index(), visit.step().aggregate() == null, last);
            if (!last) {
                visit.flow().feed().attachToPackets();
            }
        }
    }

    private String inputName(int input) {
        Map.Entry<Integer, Claim> run = Objects.requireNonNull(claimsByFirstInput.floorEntry(input));
        Claim claim = run.getValue();
        return claim.count() == 1 ? claim.name() : claim.name() + "[" + (input - run.getKey()) + "]";
    }

    List<Visit> visits() {
        return visits;
    }

    public String name() {
        return name;
    }

    Aggregator stage() {
        return Objects.requireNonNull(stage);
    }

    public Entry entryOf(Flow flow) {
        return Objects.requireNonNull(entries.get(flow.index()));
    }

    public MergeTree tree() {
        return Objects.requireNonNull(tree);
    }

    /** Whether each input always gets its reserved rate. If not, its delay bound is no guarantee end to end. */
    public boolean keepsReservations() {
        return tree().keepsReservations();
    }
}
