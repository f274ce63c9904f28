package dev.tickwire.emulator.output.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.cli.Main;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.output.report.Samples;
import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class ChartFilesTest {
    private static final int BLUE = 0xff0072b2;

    @TempDir
    Path folder;

    private List<String> texts(String file) throws Exception {
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve(file).toFile())
                .getElementsByTagName("text");
        return IntStream.range(0, texts.getLength())
                .mapToObj(index -> texts.item(index).getTextContent())
                .toList();
    }

    @Test
    void chartsBecomeWellFormedImagesInReadableUnits() throws Exception {
        Formats gigahertz = new Formats(Fraction.of(1_000_000_000));
        Plot plot = new Plot(
                "Delay", Axis.percentile(), Axis.time("Delay", gigahertz).log());
        Samples.HOSTILE_NAMES.forEach(name -> plot.line(name, List.of(new Point(0, 200), new Point(99.9, 30_000))));
        plot.seriesLimit("bound", 50_000);
        Bars bars = new Bars("Rate", Axis.rate("Rate", gigahertz), List.of("a\u0001b")).add("carried", List.of(1.25));

        List<String> warnings;
        try (OutputFolder out = new OutputFolder(folder)) {
            warnings =
                    ChartFiles.write(Map.of("plot", plot, "bars", bars), EnumSet.allOf(ChartFiles.Format.class), out);
            out.commit();
        }

        assertThat(texts("plot.svg"))
                .containsAll(Samples.HOSTILE_NAMES)
                .contains("99.9%", "100 ns", "10 µs", "bound, 50 µs");
        assertThat(texts("bars.svg")).contains("a b", "Rate (Gbps)", "10 Gbps");
        assumeTrue(warnings.isEmpty(), "this machine has no fonts");
        BufferedImage png = ImageIO.read(folder.resolve("bars.png").toFile());
        assertThat(png.getWidth()).isEqualTo(2160);
        assertThat(IntStream.range(0, png.getHeight()).map(y -> png.getRGB(png.getWidth() / 2, y)))
                .contains(BLUE);
    }

    /** Java finds its fonts once, so this takes a process of its own. */
    @Test
    void withoutFontsPngGivesWayToSvgWithAWarning() throws Exception {
        assumeTrue(System.getProperty("os.name").equals("Linux"), "fonts are hidden through fontconfig");
        Path scenario = Files.writeString(
                folder.resolve("scenario.yaml"),
                "packets: 5\nports: {p: {rate: 1 Gbps}}\nflows: [{name: web, path: [p], source: {type: constant, rate: 1 Mbps}}]");
        ProcessBuilder builder = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                scenario.toString(),
                "--charts=png",
                "--out=" + folder);
        builder.environment()
                .put(
                        "FONTCONFIG_FILE",
                        Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>")
                                .toString());
        Process process = builder.redirectErrorStream(true).start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).as(printed).isZero();
        assertThat(printed).contains("warning: this Java cannot draw text").doesNotContain("Exception");
        assertThat(texts("delay-percentiles.svg")).contains("web");
        assertThat(folder.resolve("delay-percentiles.png")).doesNotExist();
    }
}
