package dev.tickwire.emulator.router;

import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.QueueResult;
import dev.tickwire.emulator.run.result.StageResult;
import dev.tickwire.emulator.run.result.Summary;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads what the tests of routers need from a summary. */
final class Results {
    private Results() {}

    static StageResult stage(Summary summary, String name) {
        return summary.stages().stream()
                .filter(stage -> stage.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static double figure(Summary summary, String stage, String name) {
        return stage(summary, stage).figures().stream()
                .filter(figure -> figure.name().equals(name))
                .findFirst()
                .orElseThrow()
                .value();
    }

    static long offered(Summary summary, String port) {
        return summary.port(port).orElseThrow().counts().offered();
    }

    /** The packets offered to each queue of a port, by name. */
    static Map<String, Long> offeredByQueue(Summary summary, String port) {
        return summary.port(port).orElseThrow().queues().stream()
                .collect(Collectors.toMap(
                        QueueResult::name, queue -> queue.counts().offered()));
    }

    /** The ports that were offered anything, in the plan's order. */
    static List<String> usedPorts(Summary summary) {
        return summary.ports().stream()
                .filter(port -> port.counts().offered() > 0)
                .map(PortResult::name)
                .toList();
    }
}
