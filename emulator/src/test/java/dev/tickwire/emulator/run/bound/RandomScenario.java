package dev.tickwire.emulator.run.bound;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A seeded scenario with shaped flows, greedy or bursty, and unshaped ones that overload their ports. */
final class RandomScenario {
    private static final List<String> FAIR =
            List.of("wf2q+", "wf2q", "wfq", "virtual-clock", "scfq", "sfq", "drr", "custom");

    private final Random random;
    private final double rate;
    private final List<String> flows = new ArrayList<>();

    RandomScenario(long seed) {
        random = new Random(seed * 7919);
        rate = pick(List.of(1.0, 1.0, 0.7, 3.0, 12.5, 64.0));
    }

    /** Each flow has its own queues along some of three ports. */
    String ownQueues(String scheduler) {
        int shaped = 1 + random.nextInt(3);
        for (int i = 0; i < shaped; i++) {
            int count = 1 + random.nextInt(2);
            double share = pick(List.of(0.02, 0.05, 0.1));
            flow(
                    "count: " + count,
                    path(),
                    reserve(share),
                    shaper(share * pick(List.of(1.0, 1.0, 0.4))),
                    i == 0 ? "priority: 0" : "priority: 1");
        }
        for (int i = 0; i < 3; i++) {
            flow("count: 2", "path: [p" + i + "]", "limit: 20 packets", "priority: 2", source(0.8));
        }
        return scenario(ports(() -> "scheduler: " + scheduler + dropper()));
    }

    /** All flows are shaped, and meet in common lines. */
    String commonLines() {
        for (int i = 2 + random.nextInt(3); i > 0; i--) {
            flow("count: " + (1 + random.nextInt(2)), path(), reserve(0.125), shaper(0.125));
        }
        return scenario(ports(() -> "scheduler: " + pick(List.of("fifo", "fifo", "priority", "wf2q+"))));
    }

    /** Shaped flows share listed queues, flat or nested, and some are re-marked from one to another. */
    String listedQueues() {
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            String policer =
                    "policer: {type: token-bucket, rate: %s, burst: 100 B, exceed: af11}".formatted(bytes(0.02));
            flow("dscp: " + pick(List.of("ef", "af11")), path(), shaper(0.06), pick(List.of(policer, "count: 1")));
        }
        for (int i = 0; i < 3; i++) {
            flow("path: [p" + i + "]", source(1.5));
        }
        if (random.nextBoolean()) {
            // It takes the share that would otherwise be spare, and leaves bounds only to flows that stay in ef.
            String greedy = "shaper: {type: token-bucket, rate: " + bytes(0.02) + ", burst: 2000 B, limit: 99 packets}";
            flow("dscp: ef", "path: [p0]", greedy, source(5));
            flow("dscp: af11", "path: [p0]", source(0.5));
        }
        return scenario(ports(() -> {
            String gold =
                    "{name: ef, weight: 1, match: {dscp: ef}}, {name: af, weight: 1, count: %d, match: {dscp: af11}}"
                            .formatted(1 + random.nextInt(2));
            String nested = "{name: gold, weight: 2, scheduler: " + pick(FAIR) + ", queues: [" + gold + "]}";
            return "scheduler: %s, queues: [%s, {name: rest, weight: 3, limit: 20 packets}]"
                    .formatted(random.nextInt(4) == 0 ? "priority" : pick(FAIR), pick(List.of(gold, nested)));
        }));
    }

    /** Two aggregators in cascade, each of which may be a tree, before ports that others overload. */
    String aggregated(String type) {
        for (int i = 0; i < 3; i++) {
            double share = pick(List.of(0.02, 0.05, 0.06));
            double sure = type.equals("wbfa") ? share * 0.04 : share;
            flow(
                    "count: " + pick(List.of(1, 2, 4)),
                    i < 2 ? "path: [a, p0, b, p1, p2]" : "path: [b, p1, p2]",
                    reserve(share),
                    i > 0 && random.nextInt(5) == 0 ? source(0.3) : shaper(sure));
        }
        for (int i = 0; i < 3; i++) {
            flow("path: [p" + i + "]", "limit: 20 packets", source(1.2));
        }
        String group = pick(List.of("", ", group_size: 2"));
        return scenario(ports(() -> "scheduler: " + pick(FAIR))
                + "aggregators: {a: {type: %s%s}, b: {type: %s}}\n".formatted(type, group, type));
    }

    /** Hosts and bare ports at both ends of a line of routers. */
    String network() {
        for (int i = 1 + random.nextInt(3); i > 0; i--) {
            String from = pick(List.of("s.each", "s.0", "a.4"));
            String to = pick(List.of("d.0", "d.1", from.equals("s.each") ? "d.each" : "c.4"));
            flow("from: " + from, "to: " + to, "count: " + (1 + random.nextInt(2)), reserve(0.07), shaper(0.07));
        }
        flow("from: b.4", "to: d.0", "limit: 20 packets", pick(List.of(source(0.95), shaper(0.1))));
        Supplier<String> port =
                () -> "rate: " + bytes(1) + ", scheduler: " + pick(List.of("fifo", pick(FAIR), pick(FAIR)));
        String router = "{ports: 5, rate: " + bytes(1) + ", ingress: {lookup_latency: 3 cycles}}";
        return scenario("""
                routers: {a: %s, b: %s, c: %s}
                links: [{between: [a, b], delay: 9 cycles, %s}, {between: [b, c], %s}]
                hosts: {s: {count: 2, at: a, %s}, d: {count: 2, at: c, %s}}
                """.formatted(router, router, router, port.get(), port.get(), port.get(), port.get()));
    }

    /** Flows join before they enter or in a router, and part again at the last one. Others overload the links. */
    String aggregatedInNetwork(String type) {
        String joining =
                pick(List.of("via: g", "via: [b, g]", "via: [g, b, h]", "path: g", "path: [g, p0], via: [b, h]"));
        for (int i = 0; i < 3; i++) {
            double share = pick(List.of(0.02, 0.04));
            String from = pick(
                    joining.equals("path: g") ? List.of("a.3", "a.4", "[a.3, a.4]") : List.of("s.each", "s.0", "a.4"));
            flow(
                    "from: " + from,
                    "to: " + pick(List.of("d.0", "d.1", "d.any")),
                    "count: " + pick(List.of(1, 2)),
                    joining,
                    reserve(share),
                    shaper(share));
        }
        flow("from: a.5", "to: d.0", "limit: 20 packets", source(0.95));
        String router = "{ports: 6, rate: %s, ingress: {lookup_latency: 3 cycles}, egress: {scheduler: %s}}"
                .formatted(bytes(1), pick(FAIR));
        return scenario(ports(() -> "scheduler: " + pick(FAIR))
                + """
                aggregators: {g: {type: %s%s}, h: {type: %s}}
                routers: {a: %s, b: %s, c: %s}
                links: [{between: [a, b, c], delay: 9 cycles}]
                hosts: {s: {count: 2, at: a}, d: {count: 2, at: c}}
                """.formatted(type, pick(List.of("", ", group_size: 2")), type, router, router, router));
    }

    private String scenario(String stations) {
        return "duration: %d cycles\n%sflows:\n%s"
                .formatted(Math.round(30_000 / rate), stations, String.join("", flows));
    }

    private String ports(Supplier<String> keys) {
        return IntStream.range(0, 3)
                .mapToObj(i -> "  p%d: {rate: %s, delay: %d cycles, %s}\n"
                        .formatted(i, bytes(1), pick(List.of(0, 0, 17)), keys.get()))
                .collect(Collectors.joining("", "ports:\n", ""));
    }

    private String dropper() {
        return pick(List.of(
                "",
                "",
                ", buffer: 30 packets",
                ", buffer: 30 packets, dropper: push-out",
                ", dropper: {type: codel, target: 50 cycles, interval: 200 cycles}"));
    }

    private void flow(String... keys) {
        flows.add("  - {name: f" + flows.size() + ", " + String.join(", ", keys) + "}\n");
    }

    private String path() {
        return "path: " + pick(List.of("[p0]", "[p1]", "[p0, p1]", "[p1, p2]", "[p0, p2]", "[p0, p1, p2]"));
    }

    private String reserve(double share) {
        return "reserve: " + bytes(share);
    }

    /** An envelope may pass more than its rate, so it is given less. */
    private String shaper(double share) {
        String bucket =
                "token-bucket, rate: %s, burst: %d B".formatted(bytes(share), pick(List.of(40, 100, 600, 2000)));
        String envelope = "envelope, rate: %s, interval: %d cycles, strict: %b"
                .formatted(bytes(share / 8), Math.round(1000 / share / rate), random.nextBoolean());
        String peaked = bucket + ", peak: " + bytes(share * 4);
        String shaper = pick(List.of(bucket, bucket, bucket, peaked, envelope, "leaky-bucket, rate: " + bytes(share)));
        return "shaper: {type: " + shaper + "}, " + source(share * pick(List.of(0.8, 3.0, 20.0)));
    }

    private String source(double share) {
        return "source: {type: %s, rate: %s, size: %s, start: %d cycles}"
                .formatted(
                        pick(List.of("constant", "poisson", "train")),
                        bytes(share),
                        pick(List.of("40 B", "40 B", "7 B", "{type: uniform, min: 1 B, max: 40 B}")),
                        Math.round(pick(List.of(0, 0, 1, 900)) / rate));
    }

    private String bytes(double share) {
        return BigDecimal.valueOf(rate * share).round(new MathContext(9)).toPlainString() + " B/cycle";
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
