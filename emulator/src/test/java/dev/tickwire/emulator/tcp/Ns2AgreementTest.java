package dev.tickwire.emulator.tcp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.testing.Tools;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds TCP against ns-2's Sack1 on the dumbbell of {@code dumbbell.tcl}. It is skipped without {@code ns}. */
class Ns2AgreementTest {
    @ParameterizedTest
    @CsvSource({
        "10, 10, 20, 5, 15, 0, false",
        "30, 10, 20, 10, 30, 0, false",
        "8, 20, 10, 10, 30, 40, false",
        "3, 10, 50, 5, 15, 0, false",
        "10, 10, 20, 10, 30, 0, true"
    })
    void goodputAndLossAgree(int flows, int mbps, int delayMs, int minTh, int maxTh, int ackDelayMs, boolean ecn)
            throws IOException, URISyntaxException {
        double[] reference = ns(flows, mbps, delayMs, minTh, maxTh, ackDelayMs, ecn ? 1 : 0);
        Summary summary = Scenarios.run(dumbbell(flows, mbps, delayMs, minTh, maxTh, ackDelayMs, ecn));
        double goodput = summary.bitsPerSecond(summary.flows().stream()
                .mapToDouble(flow -> figure(flow.figures(), "goodput"))
                .sum());
        List<FlowResult> data = summary.flows().stream()
                .filter(flow -> !flow.name().endsWith("/ack"))
                .toList();
        double offered = data.stream()
                .mapToDouble(flow -> (double) flow.counts().offered())
                .sum();
        double dropped = (double) summary.total().counts().dropped();
        double marked = figure(summary.port("link").orElseThrow().figures(), "ecn_marks");
        System.out.printf(
                Locale.ROOT,
                "%d flows: goodput %.3f Mbps (ns-2 %.3f), lost or marked %.3f%% (ns-2 %.3f%%)%n",
                flows,
                goodput / 1e6,
                reference[0] / 1e6,
                100 * (dropped + marked) / offered,
                100 * (reference[1] + reference[2]));
        assertThat(goodput).isCloseTo(reference[0], withinPercentage(5));
        assertThat((dropped + marked) / offered).isCloseTo(reference[1] + reference[2], withinPercentage(25));
    }

    private static double figure(List<Metric> figures, String name) {
        return figures.stream()
                .filter(figure -> figure.name().equals(name))
                .mapToDouble(Metric::value)
                .sum();
    }

    private static String dumbbell(
            int flows, int mbps, int delayMs, int minTh, int maxTh, int ackDelayMs, boolean ecn) {
        StringBuilder ports = new StringBuilder();
        StringBuilder senders = new StringBuilder();
        for (int i = 0; i < flows; i++) {
            ports.append("  access%d: {rate: 100 Mbps, delay: 1 ms}\n".formatted(i));
            senders.append("""
                      - name: f%d
                        path: [access%1$d, link]
                        source: {type: tcp, start: %d us, initial_window: 2, delayed_ack: %d ms, ecn: %b,
                                 congestion: {type: newreno, byte_counting: false}}
                    """.formatted(i, 2_000_000 * i / flows, ackDelayMs, ecn));
        }
        return """
                duration: 100 s
                warmup: 20 s
                ports:
                  link:
                    rate: %d Mbps
                    delay: %d ms
                    buffer: 200 packets
                    dropper: {type: red, min_th: %d packets, max_th: %d packets, max_p: 0.1, weight: 0.002, ecn: %b}
                %sflows:
                %s""".formatted(mbps, delayMs, minTh, maxTh, ecn, ports, senders);
    }

    private static double[] ns(int... arguments) throws IOException, URISyntaxException {
        Tools.require("ns");
        Path script = Path.of(Ns2AgreementTest.class.getResource("dumbbell.tcl").toURI());
        List<String> command = new ArrayList<>(List.of("ns", script.toString()));
        Arrays.stream(arguments).mapToObj(Integer::toString).forEach(command::add);
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return Arrays.stream(output.strip().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
