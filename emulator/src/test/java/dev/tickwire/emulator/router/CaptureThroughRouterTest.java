package dev.tickwire.emulator.router;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CaptureThroughRouterTest {
    private static final Path CAPTURE = Scenarios.SHARED.resolve("captures/office-headers.pcap");

    private static final String ROUTER = """
            routers:
              r:
                ports: 4
                rate: 1 Gbps
                fabric: voq
                prefixes: {10.0.0.0/24: 1, 10.0.0.6/32: 2, 128.0.0.0/1: 3}
                egress:
                  queues:
                    - {name: web, match: {protocol: tcp, port: 80}}
                    - {name: tls, match: {port: 443}}
                    - {name: dns, match: {protocol: udp, port: 53}}
                    - {name: rest}
            flows:
              - {name: office, from: r.0, source: {type: trace, file: captures/office-headers.pcap, split: %s}}
            """;

    private static final Map<String, String> PORT_FILTERS = Map.of(
            "r.1", "ip.dst==10.0.0.0/24 && ip.dst!=10.0.0.6", "r.2", "ip.dst==10.0.0.6", "r.3", "ip.dst==128.0.0.0/1");
    private static final Map<String, String> CLASS_FILTERS = Map.of(
            "web",
            "tcp.port==80",
            "tls",
            "tcp.port==443",
            "dns",
            "udp.port==53",
            "rest",
            "!(tcp.port==80 || tcp.port==443 || udp.port==53)");

    @Test
    void everyClassAtEveryPortHasTheCountThatTsharkGives() throws Exception {
        assumeTrue(Files.exists(CAPTURE));
        Map<String, String> filters = new LinkedHashMap<>();
        PORT_FILTERS.forEach((port, where) ->
                CLASS_FILTERS.forEach((queue, what) -> filters.put(port + " " + queue, where + " && " + what)));
        filters.put("no-route", "!(ip.dst==10.0.0.0/24 || ip.dst==128.0.0.0/1)");
        Map<String, Long> expected = tsharkCounts(filters);
        assertThat(expected.values().stream().mapToLong(Long::longValue).sum()).isEqualTo(4631);

        for (String split : List.of("none", "5-tuple")) {
            Summary summary = Simulation.run(
                    Scenarios.parse(Scenarios.SHARED, ROUTER.formatted(split)).plan());
            Map<String, Long> counts = new HashMap<>(summary.total().counts().drops());
            for (String port : PORT_FILTERS.keySet()) {
                Results.offeredByQueue(summary, port).forEach((queue, count) -> counts.put(port + " " + queue, count));
            }
            assertThat(counts).isEqualTo(expected);
        }
    }

    /** One pass of tshark's I/O statistics, whose only row has the frames and the bytes for each filter. */
    private static Map<String, Long> tsharkCounts(Map<String, String> filters)
            throws IOException, InterruptedException {
        String statistics = "io,stat,0," + String.join(",", filters.values());
        String[] cells = Tools.run("tshark", "-n", "-q", "-r", CAPTURE, "-z", statistics).stream()
                .filter(line -> line.contains("<>"))
                .findFirst()
                .orElseThrow()
                .split("\\|", -1);
        Map<String, Long> counts = new HashMap<>();
        filters.keySet().forEach(name -> counts.put(name, Long.parseLong(cells[2 + 2 * counts.size()].strip())));
        return counts;
    }
}
