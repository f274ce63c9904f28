package dev.tickwire.emulator.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepReportTest {
    @TempDir
    Path folder;

    @Test
    void plotsTheMeansOfTheTableWithTheirErrorBars() throws IOException {
        Sweeps sweeps = Sweeps.of(folder, Sweeps.SCENARIO);
        sweeps.sweep(
                "a", "--vary ports.out.rate=8000 Mbps,9 Gbps --vary ports.out.scheduler=fifo,drr --replications 3");

        JsonObject plot = chart(sweeps.text("a/report.html"), "delay-mean");

        assertThat(plot.getAsJsonObject("x").get("label").getAsString()).isEqualTo("rate (Mbps)");
        assertThat(plot.getAsJsonArray("series"))
                .extracting(series -> series.getAsJsonObject().get("name").getAsString())
                .containsExactly("web, fifo", "mail, fifo", "web, drr", "mail, drr");
        JsonArray point = plot.getAsJsonArray("series")
                .get(0)
                .getAsJsonObject()
                .getAsJsonArray("points")
                .get(1)
                .getAsJsonArray();
        Map<String, String> row = sweeps.rows("a/sweep.csv").get(4);
        double seconds = Double.parseDouble(row.get("delay_mean")) / 1e9;
        double halfWidth = Double.parseDouble(row.get("delay_mean_ci95")) / 1e9;
        assertThat(point.asList().stream()
                        .mapToDouble(number -> number.getAsDouble())
                        .toArray())
                .containsExactly(new double[] {9000, seconds, seconds - halfWidth, seconds + halfWidth}, within(1e-15));
    }

    @Test
    void aChosenMetricIsPrintedAndDrawn() throws IOException {
        Sweeps sweeps = Sweeps.of(folder, Sweeps.SCENARIO);

        Cli sweep = sweeps.sweep("a", "--vary ports.out.buffer=1..4 packets:x2 --plot ports.out.occupancy_max_packets");

        assertThat(sweep.out()).containsPattern("4 packets +out +4\n");
        assertThat(sweeps.text("a/ports-out-occupancy-max-packets.svg")).contains("<svg", "buffer (packets)");
    }

    @Test
    void aMisspeltMetricCostsNoResults() throws IOException {
        Cli sweep = Sweeps.of(folder, Sweeps.SCENARIO).sweep("a", "--vary seed=1,2 --plot delay_maen");

        assertThat(sweep.status()).isEqualTo(2);
        assertThat(sweep.err()).contains("did you mean \"delay_mean\"?");
        assertThat(folder.resolve("a/sweep.csv")).isNotEmptyFile();
    }

    @Test
    void doublingValuesEachGetATick() throws IOException {
        Sweeps sweeps = Sweeps.of(folder, Sweeps.SCENARIO);

        sweeps.sweep("a", "--vary ports.out.buffer=1..8 packets:x2");

        JsonObject x = chart(sweeps.text("a/report.html"), "delay-mean").getAsJsonObject("x");
        assertThat(x.get("categories")).hasToString("[\"1\",\"2\",\"4\",\"8\"]");
    }

    @Test
    void searchesArePlottedAgainstTheVariedKeyWithAGapForNone() throws IOException {
        Sweeps sweeps = Sweeps.of(folder, """
                duration: 10 us
                ports:
                  out: {rate: 1 B/cycle}
                flows:
                  - name: burst
                    path: [out]
                    source: {type: constant, rate: 0.01 B/cycle, size: 10 B}
                    objectives: {delay: {max: 10 cycles}}
                """);

        // n packets of 10 B that arrive together are gone in 10 cycles at n B/cycle.
        sweeps.sweep("a", "--vary flows.burst.count=2,3,9 --smallest ports.out.rate=1..5 B/cycle");

        JsonObject plot = chart(sweeps.text("a/report.html"), "smallest");
        assertThat(plot.getAsJsonArray("series").get(0).getAsJsonObject().get("points"))
                .isEqualTo(JsonParser.parseString("[[2, 2], [3, 3], [9, null]]"));
    }

    @Test
    void onlyASearchHasASmallestToPlot() throws IOException {
        Cli sweep = Sweeps.of(folder, Sweeps.SCENARIO).sweep("a", "--vary seed=1,2 --plot smallest");

        assertThat(sweep.status()).isEqualTo(2);
        assertThat(sweep.err()).contains("this sweep has no --smallest");
    }

    @Test
    void aWarningThatDiffersOnlyInItsFiguresIsGivenOnce() throws IOException {
        Cli sweep = Sweeps.of(folder, Sweeps.SCENARIO).sweep("a", "--vary ports.out.rate=1..3 Gbps --replications 2");

        assertThat(sweep.err()).containsOnlyOnce("is overloaded").contains("likewise at 2 more points");
    }

    @Test
    void namesStayText() throws IOException {
        Sweeps sweeps = Sweeps.of(folder, Sweeps.SCENARIO.replace("name: web", "name: '=<b>web'"));

        sweeps.sweep("a", "--replications 2");

        assertThat(sweeps.text("a/report.html")).contains("=&lt;b&gt;web").doesNotContain("<b>web");
        assertThat(sweeps.column("a/sweep.csv", "flow")).containsExactly("'=<b>web", "mail");
    }

    private static JsonObject chart(String html, String id) {
        Matcher data = Pattern.compile("<figure id=\"" + id + "\".*?application/json\">(.*?)</script>", Pattern.DOTALL)
                .matcher(html);
        assertThat(data.find()).isTrue();
        return JsonParser.parseString(data.group(1)).getAsJsonObject();
    }
}
