package dev.tickwire.core.port.classifier;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.classifier.PacketRange.Truth;
import java.util.ArrayList;
import java.util.List;

/** Gives a packet to the first rule that it meets, or else to its flow's default queues. */
public final class RuleClassifier implements Classifier {
    /** A condition, and where the packets that meet it go. */
    public record Rule(Condition condition, QueueGroup queues) {}

    private final Rule[] rules;
    private final QueueGroup[] defaultOfFlow;

    public RuleClassifier(List<Rule> rules, List<QueueGroup> defaultOfFlow) {
        this.rules = rules.toArray(new Rule[0]);
        this.defaultOfFlow = defaultOfFlow.toArray(new QueueGroup[0]);
    }

    @Override
    public int queueOf(Packet packet) {
        for (Rule rule : rules) {
            if (rule.condition().holds(packet)) {
                return rule.queues().queueOf(packet);
            }
        }
        return defaultOfFlow[packet.flow].queueOf(packet);
    }

    /** The queues that any of a range of packets can join. In doubt, a queue is among them. */
    public List<QueueGroup> reach(PacketRange packets) {
        List<QueueGroup> groups = new ArrayList<>();
        for (Rule rule : rules) {
            Truth truth = rule.condition().over(packets);
            if (truth != Truth.NONE) {
                groups.add(rule.queues());
            }
            if (truth == Truth.ALL) {
                return groups;
            }
        }
        groups.add(defaultOfFlow[packets.flow()]);
        return groups;
    }
}
