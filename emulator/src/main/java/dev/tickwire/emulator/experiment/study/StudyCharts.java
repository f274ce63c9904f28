package dev.tickwire.emulator.experiment.study;

import dev.tickwire.emulator.output.report.chart.Axis;
import dev.tickwire.emulator.output.report.chart.Plot;
import dev.tickwire.emulator.output.report.chart.Point;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.run.result.Estimate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Charts of a study's published numbers beside the measured ones, one for each unit. */
final class StudyCharts {
    /** Values further apart than this factor get a logarithmic axis. */
    private static final double WIDE_SPREAD = 50;

    /** With more figures than this, an axis has room only for their numbers. */
    private static final int MOST_NAMED = 4;

    private record Row(int index, String name, double published, Estimate measured) {
        String label(boolean named) {
            return named ? numbered(index, name) : String.valueOf(index + 1);
        }
    }

    private StudyCharts() {}

    /** A figure's name with the number of its row. */
    static String numbered(int row, String name) {
        return (row + 1) + ". " + name;
    }

    static void addTo(Page page, Reproduction result) {
        Map<String, List<Row>> byUnit = new LinkedHashMap<>();
        for (int row = 0; row < result.findings().size(); row++) {
            Finding finding = result.findings().get(row);
            if (Double.isFinite(finding.published())) {
                byUnit.computeIfAbsent(finding.unit(), unit -> new ArrayList<>())
                        .add(new Row(row, finding.figure(), finding.published(), finding.measured()));
            }
        }
        byUnit.forEach(
                (unit, rows) -> page.chart(
                        result.study().name() + " " + unit,
                        plot(unit, rows),
                        "Numbered as in the table below. Bars are 95% intervals. Where the two are equal, only the square shows."));
    }

    private static Plot plot(String unit, List<Row> rows) {
        List<Point> published = new ArrayList<>();
        List<Point> measured = new ArrayList<>();
        for (int x = 0; x < rows.size(); x++) {
            double mean = rows.get(x).measured().mean();
            double halfWidth = rows.get(x).measured().halfWidth();
            published.add(new Point(x, rows.get(x).published()));
            measured.add(new Point(x, mean, mean - halfWidth, mean + halfWidth));
        }
        Axis figures = Axis.categories(
                "Figure",
                rows.stream().map(row -> row.label(rows.size() <= MOST_NAMED)).toList());
        Axis values = Axis.number(unit.isEmpty() ? "Value" : unit);
        String title = "Published and measured" + (unit.isEmpty() ? "" : ", in " + unit);
        return new Plot(title, figures, isWide(rows) ? values.log() : values)
                .points("Published", published)
                .points("Measured", measured);
    }

    private static boolean isWide(List<Row> rows) {
        DoubleSummaryStatistics values = rows.stream()
                .flatMapToDouble(
                        row -> DoubleStream.of(row.published(), row.measured().mean()))
                .filter(Double::isFinite)
                .summaryStatistics();
        return values.getMin() > 0 && values.getMax() > WIDE_SPREAD * values.getMin();
    }
}
