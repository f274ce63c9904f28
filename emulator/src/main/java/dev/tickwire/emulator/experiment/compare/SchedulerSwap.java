package dev.tickwire.emulator.experiment.compare;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Gives a scenario's ports another scheduler. Nested schedulers stay, and so do hosts that name none. */
final class SchedulerSwap {
    private static final String SCHEDULER = "scheduler";

    private final Node scheduler;

    private SchedulerSwap(Node scheduler) {
        this.scheduler = scheduler;
    }

    /** A port that already has the scheduler named keeps the parameters that it gave it. */
    static Node apply(Node scenario, Node scheduler) {
        SchedulerSwap swap = new SchedulerSwap(scheduler);
        return edit(scenario, section -> switch (Names.folded(section.key())) {
            case "ports" -> edit(section.value(), port -> swap.within(swap.naming(port.value())));
            case "routers" -> edit(section.value(), router -> swap.within(swap.namingEgress(router.value())));
            case "hosts" -> edit(section.value(), host -> swap.within(host.value()));
            case "links" -> swap.within(section.value());
            default -> section.value();
        });
    }

    private Node namingEgress(Node router) {
        return edit(
                withDefault(router, "egress", Node.of(Map.of())),
                key -> Names.same(key.key(), "egress") ? naming(key.value()) : key.value());
    }

    private Node naming(Node port) {
        return withDefault(port, SCHEDULER, scheduler);
    }

    private Node within(Node node) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(list.items().stream().map(this::within).toList(), list.place());
        }
        return edit(node, entry -> switch (Names.folded(entry.key())) {
            case SCHEDULER -> isNamed(entry.value()) ? entry.value() : scheduler;
            case "queues" -> entry.value();
            default -> within(entry.value());
        });
    }

    private boolean isNamed(Node present) {
        return scheduler instanceof Node.Scalar name
                && present instanceof Node.Mapping mapping
                && mapping.find("type")
                        .map(type -> Names.same(String.valueOf(type.value().plain()), name.text()))
                        .orElse(false);
    }

    private static Node edit(Node node, Function<Node.Entry, Node> change) {
        if (!(node instanceof Node.Mapping mapping)) {
            return node;
        }
        return new Node.Mapping(
                mapping.entries().stream()
                        .map(entry -> new Node.Entry(entry.key(), entry.place(), change.apply(entry)))
                        .toList(),
                mapping.place());
    }

    /** The scenario has been checked, so what is not a mapping here is blank. */
    private static Node withDefault(Node node, String key, Node value) {
        if (node instanceof Node.Mapping mapping && mapping.find(key).isPresent()) {
            return node;
        }
        List<Node.Entry> entries =
                new ArrayList<>(node instanceof Node.Mapping mapping ? mapping.entries() : List.of());
        entries.add(new Node.Entry(key, value.place(), value));
        return new Node.Mapping(entries, node.place());
    }
}
