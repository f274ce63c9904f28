package dev.tickwire.emulator.output.report.chart;

import dev.tickwire.emulator.io.OutputFolder;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes charts as image files. They have no title, which in a paper belongs in the caption. */
public final class ChartFiles {
    /** A kind of image file. */
    public enum Format {
        SVG,
        PNG
    }

    private ChartFiles() {}

    /**
     * Writes each chart in each format.
     *
     * @param charts by file name, without the extension
     * @return warnings
     */
    public static List<String> write(Map<String, Chart> charts, Set<Format> formats, OutputFolder folder) {
        if (formats.isEmpty() || charts.isEmpty()) {
            return List.of();
        }
        boolean png = formats.contains(Format.PNG) && canDrawText();
        boolean pngFailed = formats.contains(Format.PNG) && !png;
        try (SvgPainter painter = new SvgPainter()) {
            charts.forEach((name, chart) -> {
                String svg = painter.paint(chart);
                if (formats.contains(Format.SVG) || pngFailed) {
                    folder.write(name + ".svg", out -> out.text(svg));
                }
                if (png) {
                    folder.write(name + ".png", out -> out.put(Png.of(svg)));
                }
            });
        }
        return pngFailed
                ? List.of("this Java cannot draw text, so the charts are SVG and not PNG; for PNG, install fontconfig"
                        + " and a font, such as fonts-liberation")
                : List.of();
    }

    /** Slim containers lack Java's font library, or any font. */
    private static boolean canDrawText() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
            return font.getStringBounds("x", new FontRenderContext(null, true, true))
                            .getWidth()
                    > 0;
        } catch (RuntimeException | LinkageError | InternalError missing) {
            return false;
        }
    }
}
