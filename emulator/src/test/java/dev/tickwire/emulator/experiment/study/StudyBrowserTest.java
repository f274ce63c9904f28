package dev.tickwire.emulator.experiment.study;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.emulator.testing.Browser;
import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of {@code reproduce} in a real browser. */
class StudyBrowserTest {
    private static final String SCENARIO = """
            duration: 10 ms
            ports: {out: {rate: 100 Mbps}}
            flows: [{name: f, path: [out], source: {type: poisson, rate: 50 Mbps, size: 100 B}}]
            """;
    private static final String STUDY = """
            title: A queue
            scenario: queue.yaml
            replications: 3
            runs: [{name: r}]
            figures:
              - {name: A claim, value: r.total.dropped, at_most: 0}
              - {name: "</script><b>delay", unit: us, value: r.flows.f.delay.mean / 1000, published: 12}
              - {name: Lost, value: r.total.dropped, take: max, published: 0}
              - {name: Absent, value: r.nowhere, optional: true, published: 1}
            """;

    @Test
    void chartsEachPublishedNumberBesideTheMeasuredInterval(@TempDir Path folder, @TempDir Path profile)
            throws IOException {
        Files.writeString(folder.resolve("queue.yaml"), SCENARIO);
        Path study = Files.writeString(folder.resolve("queue.study.yaml"), STUDY);
        Cli cli = Cli.run("reproduce", study, "--out", folder.resolve("out"));
        assertThat(cli.status()).as(cli.err()).isZero();

        try (Browser browser = Browser.start(profile)) {
            browser.open(folder.resolve("out/report.html"));
            assertThat(browser.texts("figure svg")).hasSize(2);
            assertThat(browser.texts("svg text"))
                    .contains("Published", "Measured", "2. </script><b>delay", "3. Lost", "4. Absent")
                    .doesNotContain("1. A claim");
            assertThat(browser.texts("td")).contains("1. A claim", "2. </script><b>delay, us");
            assertThat(String.join(" ", browser.texts("svg text, td, p"))).doesNotContain("NaN", "undefined", "null");

            browser.hover("#queue-us .chart").await("document.querySelector('#queue-us .tip')");
            assertThat(browser.texts("#queue-us .tip b"))
                    .contains("12")
                    .anyMatch(value -> value.matches("[\\d.]+ \\([\\d.]+ to [\\d.]+\\)"));
            assertThat(browser.problems()).isEmpty();
        }
    }
}
