package dev.tickwire.emulator.output.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Scenarios that strain a report. */
public final class Samples {
    public static final List<String> HOSTILE_NAMES = List.of(
            "</script><b>",
            "=1+1",
            "a,\"b\"",
            "视频 1",
            "<img src=x onerror=alert(1)>",
            "{a|b} {c}",
            "__proto__",
            "<!-- &lt;");

    private Samples() {}

    /** Every flow misses an objective at an overloaded port, so that its name reaches every part of the page. */
    public static String hostile() {
        return "duration: 200000\nports: {'<b>p': {rate: 1 B/cycle, scheduler: drr, buffer: 30 packets}}\nflows:\n"
                + HOSTILE_NAMES.stream()
                        .map(name -> "- {name: '" + name + "', path: ['<b>p'], objectives: {delay: {max: 1}},"
                                + " source: {type: poisson, rate: 0.14 B/cycle, size: 100}}\n")
                        .collect(Collectors.joining());
    }

    static String manyFlows(int flows) {
        return "packets: 3000\nports: {out: {rate: 1 B/cycle, scheduler: drr}}\nflows:\n"
                + IntStream.range(0, flows)
                        .mapToObj(flow -> "- {name: flow-" + flow + ", path: [out], objectives: {delay: {max: 2 us}},"
                                + " source: {type: poisson, rate: " + 950_000 / flows * 8 + " kbps, size: 100}}\n")
                        .collect(Collectors.joining());
    }

    static String manyPorts(int ports) {
        return "duration: 200\nrouters: {r: {ports: " + ports + ", rate: 64 B/cycle}}\nflows:\n"
                + "- {name: uniform, from: r.each, to: r.any, source: {type: poisson, rate: 32 B/cycle, size: 64}}\n";
    }
}
