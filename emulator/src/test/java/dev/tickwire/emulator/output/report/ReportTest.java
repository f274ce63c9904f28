package dev.tickwire.emulator.output.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.observe.series.TimeSeries;
import dev.tickwire.emulator.output.SummaryText;
import dev.tickwire.emulator.output.report.chart.Chart;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code run --out} writes, read without a browser. */
class ReportTest {
    /** Each packet of 100 B takes 100 cycles at the first port, 30 on the link, and 50 at the second. */
    private static final String TWO_HOPS = """
            duration: 100000
            ports:
              first: {rate: 1 B/cycle, delay: 30}
              second: {rate: 2 B/cycle}
            flows:
              - {name: a, path: [first, second], source: {type: constant, rate: 0.1 B/cycle, size: 100, phase: aligned}}
              - {name: b, path: [first, second], source: {type: constant, rate: 0.1 B/cycle, size: 100, phase: aligned}}
            """;

    @TempDir
    Path folder;

    private Cli run(String yaml, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), yaml);
        return Cli.run(Stream.concat(Stream.of("run", file, "--out", folder), Stream.of(options))
                .toArray());
    }

    private String report(String yaml, String... options) throws IOException {
        Cli cli = run(yaml, options);
        assertThat(cli.status()).as(cli.err()).isLessThan(2);
        return Files.readString(folder.resolve("report.html"));
    }

    private static JsonObject chart(String html, String id) {
        Matcher found = Pattern.compile("<figure id=\"" + id + "\">.*?json\">(.*?)</script>", Pattern.DOTALL)
                .matcher(html);
        assertThat(found.find()).as(id).isTrue();
        return JsonParser.parseString(found.group(1)).getAsJsonObject();
    }

    private static List<String> each(JsonArray items, String field) {
        return items.asList().stream()
                .map(item -> item.getAsJsonObject().get(field))
                .map(value -> value.isJsonPrimitive() ? value.getAsString() : value.toString())
                .toList();
    }

    @Test
    void delayIsSplitAsWorkedOutStepByStep() throws IOException {
        String html = report(TWO_HOPS);

        JsonArray parts = chart(html, "delay-parts").getAsJsonArray("series");
        assertThat(each(parts, "name")).containsExactly("queue", "wire", "link");
        assertThat(each(parts, "values")).containsExactly("[0,100,50]", "[150,150,150]", "[30,30,30]");
        assertThat(each(chart(html, "delay-stages").getAsJsonArray("series"), "values"))
                .containsExactly("[50,0]", "[100,50]");
        assertThat(html)
                .contains("most waiting is at port first", "Packet 1 of b, 100 B, was made in cycle 0 and took 280 ns");
    }

    @Test
    void theTopologyFollowsThePackets() throws IOException {
        JsonObject topology = chart(report(TWO_HOPS), "topology");

        assertThat(each(topology.getAsJsonArray("boxes"), "name"))
                .containsExactly("a", "b", "first", "second", "delivered");
        assertThat(each(topology.getAsJsonArray("boxes"), "column")).containsExactly("0", "0", "1", "2", "3");
        assertThat(each(topology.getAsJsonArray("arrows"), "to")).containsExactly("2", "2", "3", "4");
    }

    @Test
    void itLeadsWithMissedObjectivesAndTheBottleneck() throws IOException {
        String html = report(
                TWO_HOPS,
                "--set=ports.second={rate: 0.15 B/cycle, buffer: 5 packets}",
                "--set=flows.a.objectives={delay: {max: 10 us}}",
                "--set=flows.b.objectives={delay: {max: 1 us}}");

        assertThat(html)
                .containsSubsequence(
                        "1 of 2 objectives missed",
                        "b: delay.max is",
                        "against a limit of 1 µs",
                        "The bottleneck is port second",
                        "is overloaded",
                        "<h2");
    }

    @Test
    void theRoutersOfARingShareAColumn() throws IOException {
        String html = report(Files.readString(Scenarios.EXAMPLES.resolve("ring.yaml")), "--set=duration=50ms");
        JsonArray boxes = chart(html, "topology").getAsJsonArray("boxes");

        assertThat(each(boxes, "name")).endsWith("a", "b", "c", "delivered");
        assertThat(each(boxes, "column")).endsWith("1", "2", "2", "2", "3");
    }

    @Test
    void aDelayBoundIsMarkedAndHasAColumn() throws IOException {
        Plan plan = Scenarios.parse(TWO_HOPS).plan();
        RunReport report = new RunReport(plan, new TimeSeries(plan));
        Summary summary = withBound(Simulation.run(plan, report.probes().toArray(new Probe[0])), 400);
        report.series().finish(summary.cycles());
        String html = OutputFile.toText(report.page("bounded", summary, Progress.NONE)::writeTo);

        assertThat(chart(html, "delay-percentiles").get("limits"))
                .hasToString("[{\"label\":\"b bound\",\"level\":400,\"series\":1,\"colour\":1}]");
        assertThat(SummaryText.of(summary))
                .containsPattern("max after shaper +bound")
                .containsPattern("280 ns .* 400 ns");
    }

    /** The shaper lets a packet go every 2,000 cycles, and after it none takes more than 280. */
    @Test
    void aHeldFlowsBoundIsDrawnAgainstTheDelayAfterItsShaper() throws IOException {
        Plan plan = Scenarios.parse(TWO_HOPS, "flows.b.shaper={type: token-bucket, rate: 0.05 B/cycle, burst: 100}")
                .plan();
        RunReport report = new RunReport(plan, new TimeSeries(plan));
        Summary summary = withBound(Simulation.run(plan, report.probes().toArray(new Probe[0])), 400);
        report.series().finish(summary.cycles());
        Map<String, Chart> charts = report.page("held", summary, Progress.NONE).charts();

        assertThat(summary.flows().get(1).delay().max()).isGreaterThan(40_000);
        assertThat(charts.get("delay-percentiles").toJson()).doesNotContain("b bound");
        assertThat(charts.get("delay-bounds").toJson()).contains("b bound", ",280]]");
    }

    /** Gives the second flow a bound, and the first none. */
    private static Summary withBound(Summary run, double cycles) {
        List<FlowResult> flows = List.of(
                withFigures(run.flows().get(0), List.of()),
                withFigures(
                        run.flows().get(1),
                        Stream.concat(
                                        Stream.of(new Metric("delay_bound", Metric.Unit.CYCLES, cycles)),
                                        run.flows().get(1).figures().stream())
                                .toList()));
        return new Summary(
                run.cycles(),
                run.warmupCycles(),
                run.clockHz(),
                run.seed(),
                run.total(),
                run.wasd(),
                flows,
                run.ports(),
                run.stages(),
                run.memories(),
                run.objectives(),
                run.stopped(),
                run.warnings());
    }

    private static FlowResult withFigures(FlowResult flow, List<Metric> figures) {
        return new FlowResult(
                flow.name(), flow.count(), flow.counts(), flow.delay(), flow.jitter(), flow.fairness(), figures);
    }

    @ParameterizedTest
    @ValueSource(strings = {"one-port", "router", "ring", "tcp"})
    void thePartsAddUpToTheMeanDelay(String example) throws IOException {
        String html = report(
                Files.readString(Scenarios.EXAMPLES.resolve(example + ".yaml")),
                "--set=duration=50ms",
                "--set=warmup=5ms");
        JsonObject summary = JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();

        double sum = 0;
        for (JsonElement part : chart(html, "delay-parts").getAsJsonArray("series")) {
            JsonArray values = part.getAsJsonObject().getAsJsonArray("values");
            sum += values.get(values.size() - 1).getAsDouble();
        }
        double mean = summary.getAsJsonObject("total")
                .getAsJsonObject("delay")
                .get("mean")
                .getAsDouble();
        assertThat(sum).isCloseTo(mean, withinPercentage(1e-9));
    }

    @Test
    void theEngineChangesNoFileAndTheReportNoResult() throws IOException {
        String plain = run(TWO_HOPS, "--no-report").out();
        assertThat(folder.resolve("report.html")).doesNotExist();
        assertThat(folder.resolve("series.csv")).doesNotExist();

        assertThat(run(TWO_HOPS).out()).isEqualTo(plain);
        String html = Files.readString(folder.resolve("report.html"));
        String csv = Files.readString(folder.resolve("series.csv"));
        assertThat(report(TWO_HOPS, "--engine=step", "--threads=2").equals(html))
                .isTrue();
        assertThat(folder.resolve("series.csv")).hasContent(csv);
    }

    @Test
    void theSeriesHasTheBinsAskedForAndKeepsNamesAsText() throws IOException {
        run(TWO_HOPS.replace("name: a", "name: '=1+1'").replace("name: b", "name: 'a,\"b\"'"), "--series-bin=25us");

        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve("series.csv"))) {
            List<NamedCsvRecord> flows = csv.stream()
                    .filter(row -> row.getField("kind").equals("flow"))
                    .toList();
            assertThat(flows)
                    .extracting(row -> row.getField("name"))
                    .containsOnly("'=1+1", "a,\"b\"")
                    .hasSize(8);
            assertThat(flows).extracting(row -> row.getField("carried_bps")).containsOnly("800000000");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --charts=svg --no-report   | leave out --no-report
                    --charts=gif               | gif
                    --series-bin=0             | less than a cycle
                    --series-bin=soon          | --series-bin: "soon"
                    --series-bin=5 --no-report | is for series.csv
                    """)
    void badOptionsAreRefusedBeforeTheRun(String options, String message) throws IOException {
        Cli cli = run(TWO_HOPS, options.split(" ", -1));

        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains(message);
        assertThat(cli.out()).isEmpty();
    }
}
