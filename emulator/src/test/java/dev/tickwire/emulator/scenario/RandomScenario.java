package dev.tickwire.emulator.scenario;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Shape;
import dev.tickwire.emulator.build.ScenarioFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Writes a seeded, often absurd scenario: a sound skeleton, filled by a walk over the declared parameters. */
final class RandomScenario {
    /** Three packets for a {@code trace} source, which the scenario expects as {@code trace.csv}. */
    static final String TRACE = "cycle,size\n0,100\n0,1500\n900,1\n";

    /** Keys that name other parts, or that set how much work a run is. The skeleton gives those that it needs. */
    private static final Set<String> STRUCTURAL = Set.of(
            "name",
            "count",
            "path",
            "return_path",
            "from",
            "to",
            "via",
            "memory",
            "flow",
            "ports",
            "at",
            "between",
            "overrides",
            "prefixes",
            "routes",
            "pattern",
            "repeat");

    private static final Pattern RANGE = Pattern.compile("from (-?\\d[-\\d.e]*) to (\\d[\\d.e]*)");
    private static final int MAX_DEPTH = 5;

    private final Random random;
    private final double density;
    private final double absurdity;
    private int queues;

    private RandomScenario(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        density = 0.02 + 0.15 * random.nextDouble();
        absurdity = 0.5 * random.nextDouble();
    }

    static String yaml(long seed) {
        return new RandomScenario(seed).scenario();
    }

    private String scenario() {
        boolean routed = random.nextBoolean();
        String head = "duration: 4000\nclock: " + pick("1 GHz", "1 MHz", "1 kHz") + "\nwarmup: " + pick("0", "0", "500")
                + "\nmemories: {m: " + item("memories") + "}\n";
        StringBuilder text = new StringBuilder(head + (routed ? network() : ports()) + "flows:\n");
        for (int flow = random.nextInt(3); flow >= 0; flow--) {
            String way = routed
                    ? pick(
                            "from: h.0, to: h.1",
                            "from: h.each, to: h.any, pattern: {type: uniform, self: false}",
                            "from: h.each, to: h.any",
                            "from: h.1, to: h.0")
                    : pick("path: [a]", "path: [a, b]", "path: [g, b]", "path: [b, a]");
            text.append("  - " + item("flows", "name: f" + flow, "count: " + pick("1", "1", "3"), way) + "\n");
        }
        return text.toString();
    }

    private String ports() {
        return "ports:\n  a: " + item("ports", pick("memory: m", "")) + "\n  b: " + item("ports", pick("memory: m", ""))
                + "\naggregators: {g: " + item("aggregators") + "}\n";
    }

    private String network() {
        return "routers:\n  r: " + item("routers", rate()) + "\n  s: " + item("routers", rate()) + "\nlinks: ["
                + item("links", "between: [r, s]", rate()) + "]\nhosts: {h: " + item("hosts", "at: [r, s]", rate())
                + "}\n";
    }

    private String rate() {
        return "rate: " + inRange(scalar("byte rate"), "from 1e-11 to 1e9");
    }

    /** One item of a top-level list or mapping, with these entries and some others. */
    private String item(String key, String... entries) {
        Shape shape = ScenarioFile.KEYS.stream()
                .filter(param -> param.name().equals(key))
                .findFirst()
                .orElseThrow()
                .kind()
                .shape();
        Shape item = shape instanceof Shape.Named named ? named.item() : ((Shape.ListOf) shape).item();
        return item instanceof Shape.Group group ? mapping(group.params().get(), 0, entries) : value(item, 0);
    }

    private String mapping(List<Param<?>> params, int depth, String... given) {
        List<String> entries = new ArrayList<>(List.of(given));
        entries.removeIf(String::isEmpty);
        for (Param<?> param : params) {
            String key = param.name() + ": ";
            if (entries.stream().anyMatch(entry -> entry.startsWith(key))) {
                continue;
            }
            if (param.name().equals("name")) {
                entries.add(key + "q" + queues++);
            } else if (param.isRequired() || wants(param, depth)) {
                entries.add(key + value(param.kind().shape(), depth + 1));
            }
        }
        return "{" + String.join(", ", entries) + "}";
    }

    private boolean wants(Param<?> param, int depth) {
        boolean central = Set.of("scheduler", "fabric", "size").contains(param.name());
        return depth < MAX_DEPTH
                && !STRUCTURAL.contains(param.name())
                && random.nextDouble() < (central ? 0.8 : density);
    }

    private String value(Shape shape, int depth) {
        if (shape instanceof Shape.Value value) {
            return inRange(scalar(value.unit()), value.unit());
        } else if (shape instanceof Shape.Word word) {
            return pick(word.words());
        } else if (shape instanceof Shape.ListOf list) {
            return "[" + value(list.item(), depth) + (random.nextBoolean() ? ", " + value(list.item(), depth) : "")
                    + "]";
        } else if (shape instanceof Shape.Group group) {
            return mapping(group.params().get(), depth);
        } else if (shape instanceof Shape.Named named) {
            return "{64: " + value(named.item(), depth) + "}";
        } else if (shape instanceof Shape.OneOf oneOf) {
            Algorithm<?> algorithm = pick(oneOf.registry().all());
            return mapping(algorithm.params(), depth, "type: " + algorithm.name());
        }
        return pick("true", "false");
    }

    private String scalar(String unit) {
        boolean absurd = random.nextDouble() < absurdity;
        if (unit.contains("rate")) {
            return (absurd ? pick("1e-11", "1e-7", "0.333333333333", "1e9", "1e18") : pick("0.1", "0.7", "1", "8"))
                    + " B/cycle";
        } else if (unit.startsWith("time")) {
            return absurd ? pick("0", "1", "1e12", "1e18") : pick("3", "50", "1000");
        } else if (unit.startsWith("size")) {
            return absurd ? pick("0", "1", "16777215", "1e12", "1e18") : pick("64", "200", "1500");
        } else if (unit.startsWith("capacity")) {
            return (absurd ? pick("0", "1", "1e18") : pick("5", "3000")) + pick(" packets", " B");
        } else if (unit.startsWith("whole")) {
            return absurd ? pick("0", "1", "64", "1e6", "1e18") : pick("1", "2", "8");
        } else if (unit.startsWith("number")) {
            return absurd ? pick("0", "1e-9", "1", "1e12", "1e18") : pick("0.6", "0.9", "1", "1.5");
        } else if (unit.contains("IPv4")) {
            return pick("10.0.0.1", "172.16.0.1", "\"::1\"");
        }
        return unit.equals("file") ? "trace.csv" : pick("0", "1", "6");
    }

    /** Moves a value to the nearer end of its declared range, since the ends are the worst that gets past the reader. */
    private static String inRange(String text, String unit) {
        Matcher range = RANGE.matcher(unit);
        String[] parts = text.split(" ", 2);
        if (!range.find()) {
            return unit.contains("above 0") && parts[0].equals("0") ? "1" + text.substring(1) : text;
        }
        BigDecimal amount =
                new BigDecimal(parts[0]).max(new BigDecimal(range.group(1))).min(new BigDecimal(range.group(2)));
        return amount.toPlainString() + text.substring(parts[0].length());
    }

    private String pick(String... options) {
        return pick(List.of(options));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
