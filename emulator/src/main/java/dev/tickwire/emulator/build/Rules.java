package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.port.classifier.Classifier;
import dev.tickwire.core.port.classifier.Condition;
import dev.tickwire.core.port.classifier.QueueGroup;
import dev.tickwire.core.port.classifier.RuleClassifier;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.emulator.scenario.QueueKeys;
import dev.tickwire.emulator.scenario.header.Match;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The classifier of a port that lists its queues. A packet joins the first queue whose {@code match} it meets; failing
 * that, the queue without one that has its flow's name; failing that, the default queue.
 */
final class Rules {

    private Rules() {}

    static Classifier classifier(List<QueueRun> queues, List<Visit> visits, Site site) {
        List<RuleClassifier.Rule> rules = new ArrayList<>();
        Map<String, QueueGroup> byName = new HashMap<>();
        QueueGroup fallback = group(queues.get(queues.size() - 1));
        for (QueueRun queue : queues) {
            if (queue.spec().settings().given(QueueKeys.MATCH)) {
                rules.add(new RuleClassifier.Rule(condition(queue.spec().settings(), site), group(queue)));
            } else {
                fallback = group(queue);
                byName.put(Names.canonical(queue.spec().name()), fallback);
            }
        }
        SortedMap<Integer, QueueGroup> defaults = new TreeMap<>();
        for (Visit visit : visits) {
            Flow flow = visit.flow();
            Stream.of(visit.claim().name(), flow.name(), flow.entryName())
                    .map(Names::canonical)
                    .filter(byName::containsKey)
                    .findFirst()
                    .ifPresent(name -> defaults.put(flow.index(), byName.get(name)));
        }
        return new RuleClassifier(rules, defaults, fallback);
    }

    /** Refuses rules that only a router's ports can apply. */
    static void requireStandAlone(PortBuilder port) {
        port.layout()
                .spec()
                .runs()
                .forEach(queue -> queue.spec()
                        .settings()
                        .find(QueueKeys.MATCH)
                        .orElse(List.of())
                        .forEach(Match::refuseIngress));
    }

    private static QueueGroup group(QueueRun queue) {
        return new QueueGroup(queue.first(), queue.count());
    }

    private static Condition condition(Settings queue, Site site) {
        if (queue.get(QueueKeys.MATCH).isEmpty()) {
            throw queue.error(
                    QueueKeys.MATCH, "`match` is empty; give it a condition such as {dscp: ef}, or leave it out");
        }
        return Condition.any(queue.get(QueueKeys.MATCH).stream()
                .map(match -> Match.of(match, () -> flowsByName(site)))
                .toList());
    }

    /** An entry's name stands for all of its parts. */
    private static Map<String, List<Integer>> flowsByName(Site site) {
        Map<String, List<Integer>> flows = new LinkedHashMap<>();
        for (Flow flow : site.flows()) {
            for (String name : List.of(flow.entryName(), flow.name())) {
                flows.computeIfAbsent(name, absent -> new ArrayList<>()).add(flow.index());
            }
        }
        return flows;
    }
}
