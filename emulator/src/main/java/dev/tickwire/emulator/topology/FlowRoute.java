package dev.tickwire.emulator.topology;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.scenario.FlowKeys;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The part of the graph that one flow's packets can pass, from its source to the sink. It branches only at its entrance
 * to the routers and at line cards.
 *
 * @param steps one for each node, breadth first
 */
public record FlowRoute(List<Step> steps) {
    /** What of the flow passes one node. */
    public static final class Step {
        private static final long SHARE_DENOMINATOR = 1L << 30;

        private final Node node;
        private final Node.@Nullable Aggregator aggregate;
        private final List<Step> next = new ArrayList<>(1);
        private final List<Step> previous = new ArrayList<>(1);
        private final List<Senders> senders = new ArrayList<>(0);
        private int memberCount;
        private double share;

        private Step(Node node, Node.@Nullable Aggregator aggregate) {
            this.node = node;
            this.aggregate = aggregate;
        }

        public Node node() {
            return node;
        }

        /** The last aggregator that the flow has passed before this node, if any. */
        public Node.@Nullable Aggregator aggregate() {
            return aggregate;
        }

        /** Empty where packets are delivered, and at a line card that has no route for them. */
        public List<Step> next() {
            return Collections.unmodifiableList(next);
        }

        public List<Step> previous() {
            return Collections.unmodifiableList(previous);
        }

        /** How many of the flow's members can come this way. */
        public int memberCount() {
            return memberCount;
        }

        /** Which members those are. It is known for steps that only some of them take. */
        public BitSet members() {
            BitSet members = new BitSet();
            senders.forEach(alike -> alike.members().forEachInt(members::set));
            return members;
        }

        /** The part of the flow's packets that comes this way. */
        public Fraction share() {
            return Fraction.of(Math.round(share * 0x1p60), 1L << 60).limitedTo(SHARE_DENOMINATOR);
        }
    }

    /** Gathers a route from the walks that packets can make. */
    static final class Builder {
        private final Settings flow;
        private final int members;
        private final Map<Node, Step> steps = new HashMap<>();
        private final List<Step> found = new ArrayList<>();

        Builder(Settings flow, int members) {
            this.flow = flow;
            this.members = members;
        }

        /**
         * Adds a walk along some nodes, and gives its last step.
         *
         * @param from the step that it follows, or null if it starts at the source
         * @param who the members that make it, or null for all; the walks of the same ones are added together
         * @param share the part of those members' packets that make it
         */
        Step walk(@Nullable Step from, List<Node> nodes, @Nullable Senders who, double share) {
            Step at = from;
            for (Node node : nodes) {
                at = step(at, node);
                int count = who == null ? members : who.members().size();
                at.share += (double) count / members * share;
                if (who == null || count == members) {
                    at.memberCount = members;
                } else if (at.senders.isEmpty() || !isSame(at.senders.get(at.senders.size() - 1), who)) {
                    at.senders.add(who);
                    at.memberCount += count;
                }
            }
            return Objects.requireNonNull(at);
        }

        /** No member is in two groups of senders. */
        private static boolean isSame(Senders one, Senders other) {
            return one.members().getInt(0) == other.members().getInt(0);
        }

        private Step step(@Nullable Step from, Node node) {
            Node.Aggregator aggregate =
                    from == null ? null : from.node instanceof Node.Aggregator passed ? passed : from.aggregate;
            Step step = steps.get(node);
            if (step == null) {
                step = new Step(node, aggregate);
                steps.put(node, step);
            } else if (node instanceof Node.Port port && !Objects.equals(step.aggregate, aggregate)) {
                throw flow.error(
                        FlowKeys.VIA,
                        "some members pass the port " + Names.quote(port.name())
                                + " before an aggregator, and others after it; split the flow in two");
            }
            if (found.isEmpty()) {
                found.add(step);
            } else if (from != null && from.next.lastIndexOf(step) < 0) {
                from.next.add(step);
            }
            return step;
        }

        FlowRoute build() {
            for (int i = 0; i < found.size(); i++) {
                for (Step next : found.get(i).next) {
                    if (next.previous.isEmpty()) {
                        found.add(next);
                    }
                    next.previous.add(found.get(i));
                }
            }
            return new FlowRoute(List.copyOf(found));
        }
    }

    /** Where packets go once they have left the source, and any shaper or policer of the flow's own. */
    public Step first() {
        return steps.get(0);
    }

    public Optional<Step> stepAt(Node node) {
        return steps.stream().filter(step -> step.node.equals(node)).findFirst();
    }
}
