package dev.tickwire.emulator.output.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Browser;
import dev.tickwire.emulator.testing.Cli;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The reports in a real browser. */
class BrowserTest {
    private static final String RESET = "document.querySelector('#worst-packet button').click()";
    private static final String TIMELINE = "echarts.getInstanceByDom(document.querySelector('#worst-packet .chart'))";
    private static final String ZOOM = TIMELINE + ".getOption().dataZoom[0]";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start(@TempDir Path profile) throws IOException {
        browser = Browser.start(profile);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWentWrongOrWasRequested() {
        assertThat(browser.problems()).isEmpty();
    }

    private void open(String command, String yaml, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("scenario.yaml"), yaml);
        Cli cli = Cli.run(Stream.concat(Stream.of(command, file, "--out", folder), Stream.of(options))
                .toArray());
        assertThat(cli.status()).as(cli.err()).isLessThan(2);
        assertThat(Files.size(folder.resolve("report.html"))).isLessThan(5_000_000);
        browser.open(folder.resolve("report.html"));
        assertThat(browser.texts("figure svg")).hasSameSizeAs(browser.texts("figure"));
        assertThat(String.join(" ", browser.texts("svg text, td, dd, p"))).doesNotContain("NaN", "undefined", "null");
    }

    @Test
    void ctrlAndTheWheelZoomTheTimeline() throws IOException {
        open("run", Samples.hostile());
        String share = ZOOM + ".end - " + ZOOM + ".start";
        List<String> labels = browser.texts("#worst-packet svg text");

        browser.wheel("#worst-packet .chart", false);
        assertThat(browser.evaluate(share).getAsDouble()).isEqualTo(100);

        for (int turn = 0; turn < 4; turn++) {
            browser.wheel("#worst-packet .chart", true);
        }
        browser.await(share + " < 80");
        assertThat(browser.texts("#worst-packet svg text")).isNotEqualTo(labels);

        browser.evaluate(RESET);
        browser.await(share + " === 100");
    }

    @Test
    void saveGivesTheChartAsSvg() throws IOException {
        open("run", Samples.hostile());

        browser.evaluate("HTMLAnchorElement.prototype.click = function () { window.saved = this; }; 0");
        browser.evaluate("document.querySelector('#delay-parts button').click()");

        assertThat(browser.evaluate("saved.download").getAsString()).isEqualTo("delay-parts.svg");
        assertThat(browser.evaluate("decodeURIComponent(saved.href)").getAsString())
                .contains("<svg", "Mean delay (µs)", "&#60;/script&#62;");
    }

    @Test
    void namesStayTextInTablesLegendsAndTooltips() throws IOException {
        open("run", Samples.hostile());

        assertThat(browser.texts("td")).containsAll(Samples.HOSTILE_NAMES);
        assertThat(browser.texts("#delay-percentiles svg text")).containsAll(Samples.HOSTILE_NAMES);
        browser.hover("#rate .chart").await("document.querySelector('#rate .tip')");
        assertThat(browser.texts("#rate .tip span")).containsAll(Samples.HOSTILE_NAMES);
        assertThat(browser.texts("#rate .tip b").get(1)).endsWith("bps");
        for (String chart : List.of("topology", "delay-percentiles", "delay-parts", "occupancy", "worst-packet")) {
            browser.hover("#" + chart + " .chart");
        }
        browser.evaluate(TIMELINE + ".dispatchAction({type: 'showTip', seriesIndex: 0, dataIndex: 0})");
        browser.await("document.querySelector('#worst-packet .tip')");
        assertThat(browser.texts("#worst-packet .tip span")).contains("</script><b>");
        assertThat(browser.texts("img, b:not(.tip b), .tip span *")).isEmpty();
    }

    @Test
    void theBrowserNoticesErrorsAndRequests() throws IOException {
        Path page = Files.writeString(folder.resolve("bad.html"), "<img src=absent.png><script>broken()</script>");

        assertThat(browser.open(page).problems())
                .anyMatch(problem -> problem.contains("broken is not defined"))
                .anyMatch(problem -> problem.startsWith("request for") && problem.endsWith("absent.png"));
        browser.open(Files.writeString(folder.resolve("good.html"), "<p>"));
    }

    @Test
    void aComparisonNamesTheBestScheduler() throws IOException {
        open(
                "compare",
                Files.readString(Scenarios.EXAMPLES.resolve("one-port.yaml")),
                "--schedulers=fifo,wf2q+",
                "--set=duration=100ms",
                "--set=flows.voice.name=</script><b>");

        assertThat(browser.texts(".answer strong").get(0)).contains("the least weighted average system delay");
        assertThat(browser.texts("#delay-percentiles svg text")).contains("fifo", "wf2q+", "99.9%");
        assertThat(browser.texts("#p99-delay svg text")).contains("</script><b>", "video", "bulk");
    }

    @Test
    void aSweepPlotsItsPoints() throws IOException {
        open("sweep", Samples.hostile(), "--vary=duration=10000,20000", "--replications=2");

        assertThat(browser.texts("figure svg text")).contains("</script><b>");
    }

    @Test
    void tenThousandFlowsStayReadable() throws IOException {
        open("run", Samples.manyFlows(10_000));

        assertThat(browser.texts("#topology svg text"))
                .hasSizeLessThan(30)
                .anyMatch(text -> text.endsWith("more flows"));
        assertThat(browser.texts("#delay-percentiles svg text"))
                .filteredOn(text -> text.startsWith("flow-"))
                .hasSize(7);
    }

    @Test
    void twoHundredAndFiftySixPortsStayReadable() throws IOException {
        open("run", Samples.manyPorts(256));

        assertThat(browser.texts("#topology svg text")).contains("r.fabric", "252 more ports");
    }

    @ParameterizedTest
    @ValueSource(strings = {"duration=1", "duration=150", "duration=900"})
    void aRunWithFewPacketsOrNoneStillHasAPage(String length) throws IOException {
        open("run", Samples.hostile(), "--set", length);

        assertThat(browser.texts("h2")).contains("Results", "Settings in effect");
    }
}
