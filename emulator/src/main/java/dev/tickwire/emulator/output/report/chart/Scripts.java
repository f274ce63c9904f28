package dev.tickwire.emulator.output.report.chart;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The scripts and style sheets that ship in the jar. */
public final class Scripts {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

    private Scripts() {}

    /** Apache ECharts, then our own scripts that turn a {@link Chart} into its options. */
    public static List<byte[]> forCharts() {
        return Stream.of(ECHARTS, "axes.js", "charts.js", "plot.js", "rows.js", "network.js", "svg.js")
                .map(name -> read(Scripts.class, name))
                .toList();
    }

    /** A resource beside a class, in UTF-8. */
    public static byte[] read(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
