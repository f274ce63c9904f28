package dev.tickwire.emulator.testing;

import dev.tickwire.emulator.capture.Captures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** Short, overloaded scenarios that mix every kind of stage. */
public final class RandomScenarios {
    private static final String[] ENDINGS = {"duration: 4000\n", "packets: 150\n", ""};
    private static final String[][] DELAYS = {{"0"}, {"1", "2", "3"}, {"0", "0", "1", "17", "300"}, {"120"}};
    private static final String REPLAY = "{type: trace, file: capture.pcap, split: 5-tuple}";

    private final SplittableRandom random;

    private RandomScenarios(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Ports in a row, with no hardware costs or framing. */
    public static String idealPorts(long seed) {
        return new RandomScenarios(seed).ports(() -> "");
    }

    /** Any of the kinds, by turns. */
    public static String any(long seed) {
        RandomScenarios scenario = new RandomScenarios(seed);
        return switch ((int) (seed % 4)) {
            case 0 -> idealPorts(seed);
            case 1 -> scenario.ports(scenario::hardware);
            case 2 -> scenario.router();
            default -> scenario.aggregated();
        };
    }

    /**
     * Up to five routers with loops among them, that carry open-loop flows, TCP and a capture. Seeds take turns
     * through the ways of ending and the kinds of link delay.
     *
     * @param folder where the capture is written, and so the folder of the scenario
     */
    public static String network(long seed, Path folder) throws IOException {
        RandomScenarios scenario = new RandomScenarios(seed);
        Files.write(folder.resolve("capture.pcap"), scenario.capture());
        String[] delays = DELAYS[(int) (seed % DELAYS.length)];
        return ENDINGS[(int) (seed % ENDINGS.length)] + scenario.network(() -> scenario.pick(delays));
    }

    private String network(Supplier<String> delay) {
        int routers = random.nextInt(1, 6);
        List<String> boxes = new ArrayList<>();
        List<String> links = new ArrayList<>();
        List<String> hosts = new ArrayList<>();
        for (int i = 0; i < routers; i++) {
            boxes.add("r" + i + ": " + networkRouter());
            for (int link = random.nextInt(2); i > 0 && link >= 0; link--) {
                links.add("{between: [r%d, r%d], rate: %s B/cycle, delay: %s}"
                        .formatted(i, random.nextInt(i), pick("1.5", "4", "9"), delay.get()));
            }
            hosts.add("h%d: {at: r%d, count: 2, delay: %s}".formatted(i, i, delay.get()));
        }
        StringBuilder yaml = new StringBuilder("""
                seed: %d
                warmup: %s
                memories: {m: {size: 1500 B, cell: 16 B}}
                routers: {%s}
                links: %s
                hosts: {%s}
                flows:
                """.formatted(
                        random.nextInt(1000),
                        pick("0", "0", "300"),
                        String.join(", ", boxes),
                        links,
                        String.join(", ", hosts)));
        List<String> sources =
                List.of(openLoop(), openLoop(), mostly(closedLoop()), mostly(closedLoop()), mostly(REPLAY));
        for (int flow = 0; flow < sources.size(); flow++) {
            yaml.append("  - {name: f%d, count: %s, from: %s, to: %s, source: %s}\n"
                    .formatted(
                            flow,
                            pick("1", "2"),
                            pick("h%d.each", "h%d.0", "r%d.11").formatted(random.nextInt(routers)),
                            pick("h%d.any", "h%d.1", "r%d.any").formatted(random.nextInt(routers)),
                            sources.get(flow)));
        }
        return yaml.toString();
    }

    private String networkRouter() {
        String fabric = pick("output-queued", "input-fifo", "voq", "voq");
        return """
                {ports: 12, rate: 4 B/cycle, ingress: {buffer: %s, lookup_latency: %s},
                  egress: {scheduler: %s, buffer: %s%s},
                  fabric: {type: %s, arbiter: %s, iterations: %s, cell: %s, speedup: %s, backpressure: %b}}""".formatted(
                        pick("unlimited", "5 packets", "400 B"),
                        pick("0", "0", "2"),
                        pick("fifo", "drr", "wf2q+", "{type: virtual-clock, average_interval: 500}"),
                        pick("4 packets", "600 B"),
                        pick(
                                "",
                                "",
                                ", memory: m",
                                ", memory: m",
                                ", dropper: {type: red, max_th: 3 packets, weight: 0.5, ecn: true}"),
                        fabric,
                        pick("islip", "pim"),
                        pick("1", "2", "3"),
                        pick("7 B", "32 B", "64 B"),
                        pick("0.8", "1", "1.7", "12"),
                        !fabric.equals("output-queued") && random.nextBoolean());
    }

    /** Constant sources of one size send in the same cycles, so that their packets tie. */
    private String openLoop() {
        return "{type: %s, rate: %s B/cycle, size: %s, stop: 4000}"
                .formatted(
                        pick("poisson", "constant", "constant", "pareto"),
                        pick("0.2", "0.8", "1.6"),
                        pick("64 B", "{type: uniform, min: 1 B, max: 120 B}"));
    }

    private String closedLoop() {
        return "{type: %s, mss: 80 B, delayed_ack: %s, ecn: %s, min_rto: 400, initial_rto: 600, max_rto: 1000, retries: 3}"
                .formatted(
                        pick(
                                "tcp, file_size: 3000 B",
                                "tcp, file_size: 500 B, handshake: true, transfers: 3, think: 100",
                                "http, page_size: 300 B, objects: 2, object_size: 200 B, transfers: 2, think: 0"),
                        pick("0", "50"),
                        pick("true", "false"));
    }

    private String mostly(String source) {
        return random.nextInt(3) > 0 ? source : openLoop();
    }

    private byte[] capture() {
        byte[] file = Captures.LITTLE.pcapHeader(true);
        for (int nanoseconds = 0; nanoseconds < 4000; nanoseconds += 100 * random.nextInt(3)) {
            byte[] frame = random.nextBoolean() ? Captures.TCP_FRAME : Captures.UDP_FRAME;
            file = Captures.join(file, Captures.LITTLE.pcapPacket(1, nanoseconds, random.nextInt(64, 120), frame));
        }
        return file;
    }

    private String hardware() {
        return ", hardware: {classify_latency: %s, decision_latency: %s, decision_interval: %s, datapath_width: %s B}"
                .formatted(pick("0", "5"), pick("0", "9"), pick("0", "30"), pick("8", "64"));
    }

    private String router() {
        String router = "routers: {r: {ports: 3, rate: %s B/cycle, fabric: {type: %s}, egress: {%s}}}\n"
                .formatted(
                        pick("1.5", "4"),
                        pick("voq, cell: 32 B", "voq, cell: 2 B, speedup: 3", "input-fifo", "output-queued"),
                        egress());
        return head() + router + flows(() -> "from: " + pick("r.0", "r.1", "r.each") + ", to: " + pick("r.2", "r.any"));
    }

    private String aggregated() {
        return head()
                + "ports: {p: {rate: 3 B/cycle, %s}}\n".formatted(egress())
                + "aggregators: {g: {type: %s, limit: 20 packets}}\n".formatted(pick("wbfa", "basic", "greedy"))
                + flows(() -> "reserve: 0.3 B/cycle, path: [g, p]");
    }

    private String ports(Supplier<String> extra) {
        StringBuilder yaml = new StringBuilder(head() + "ports:\n");
        for (String port : List.of("p", "q")) {
            yaml.append("  %s: {rate: %s B/cycle, delay: %s, %s%s}\n"
                    .formatted(port, pick("0.7", "1", "3", "12.5", "64"), pick("0", "0", "37"), egress(), extra.get()));
        }
        return yaml + flows(() -> "path: " + pick("[p]", "[p, q]", "[p, q]", "[q]"));
    }

    private String head() {
        return "duration: 4000\nseed: " + random.nextInt(1000) + "\n";
    }

    private String egress() {
        return "scheduler: %s, buffer: %s"
                .formatted(
                        pick("fifo", "drr", "wf2q+", "virtual-clock", "wfq", "scfq"),
                        pick("8 packets", "900 B", "300 packets"));
    }

    private String flows(Supplier<String> way) {
        StringBuilder yaml = new StringBuilder("flows:\n");
        for (int flow = 0; flow < 4; flow++) {
            yaml.append("  - {name: f%d, count: %s, %s, %ssource: {type: %s, rate: %s B/cycle, size: %s}}\n"
                    .formatted(
                            flow,
                            pick("1", "1", "2"),
                            way.get(),
                            pick("", "", "shaper: {type: token-bucket, rate: 0.6 B/cycle, burst: 300 B}, "),
                            pick("poisson", "constant", "pareto"),
                            pick("0.2", "0.5", "2"),
                            pick("23 B", "64 B", "150 B")));
        }
        return yaml.toString();
    }

    private String pick(String... options) {
        return options[random.nextInt(options.length)];
    }
}
