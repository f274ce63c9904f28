package dev.tickwire.core.port.classifier;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.classifier.PacketRange.Truth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;

/** Gives a packet to the first rule that it meets, or else to its flow's default queues. */
public final class RuleClassifier implements Classifier {
    /** A condition, and where the packets that meet it go. */
    public record Rule(Condition condition, QueueGroup queues) {}

    private final Rule[] rules;
    private final int[] listedFlows;
    private final QueueGroup[] listedDefaults;
    private final QueueGroup fallback;

    /** Takes the default queues of some flows, by index, and those of all others. */
    public RuleClassifier(List<Rule> rules, SortedMap<Integer, QueueGroup> defaults, QueueGroup fallback) {
        this.rules = rules.toArray(new Rule[0]);
        this.fallback = fallback;
        listedFlows = defaults.keySet().stream().mapToInt(Integer::intValue).toArray();
        listedDefaults = defaults.values().toArray(new QueueGroup[0]);
    }

    @Override
    public int queueOf(Packet packet) {
        for (Rule rule : rules) {
            if (rule.condition().holds(packet)) {
                return rule.queues().queueOf(packet);
            }
        }
        return defaultOf(packet.flow).queueOf(packet);
    }

    private QueueGroup defaultOf(int flow) {
        int listed = Arrays.binarySearch(listedFlows, flow);
        return listed < 0 ? fallback : listedDefaults[listed];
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
        groups.add(defaultOf(packets.flow()));
        return groups;
    }
}
