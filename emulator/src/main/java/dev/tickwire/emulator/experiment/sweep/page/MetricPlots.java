package dev.tickwire.emulator.experiment.sweep.page;

import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.experiment.sweep.table.Estimates;
import dev.tickwire.emulator.experiment.sweep.table.Measure;
import dev.tickwire.emulator.experiment.sweep.table.Results;
import dev.tickwire.emulator.output.report.chart.Axis;
import dev.tickwire.emulator.output.report.chart.Plot;
import dev.tickwire.emulator.output.report.chart.Point;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.table.Unit;
import dev.tickwire.emulator.run.result.Estimate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Plots one metric, with a series for each flow or port at each combination of the other keys. */
final class MetricPlots {
    private static final int MAX_SERIES = 8;
    private static final int MAX_PLOTS = 8;

    /** The points of one flow, port or the like at one combination of the keys that are not along the bottom. */
    private record Series(String subject, List<String> values) {}

    private final Results results;
    private final Measure metric;
    private final Dimension abscissa;
    private final Axis ordinate;
    private final Map<Series, List<Point>> series = new LinkedHashMap<>();

    MetricPlots(Results results, Measure metric, Dimension abscissa) {
        this.results = results;
        this.metric = metric;
        this.abscissa = abscissa;
        ordinate = ordinate(metric.column());
        int axes = results.design().grid().axes().size();
        for (Estimates.Row row : metric.rows(results)) {
            Series key = new Series(row.name(), abscissa.otherValues(row.point(), axes));
            series.computeIfAbsent(key, absent -> new ArrayList<>()).add(point(row));
        }
    }

    /** Whether there is anything to see. */
    boolean varies() {
        return series.values().stream()
                        .flatMap(List::stream)
                        .map(Point::y)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
    }

    /** Adds one plot; or, if the series are too many to tell apart, some for each flow or port. */
    void addTo(Page page) {
        List<List<Series>> groups = groups();
        for (List<Series> group : groups.subList(0, Math.min(groups.size(), MAX_PLOTS))) {
            String subject =
                    groups.size() > 1 && hasOneSubject(group) ? group.get(0).subject() : "";
            page.chart(metric + " " + subject, plot(group), "");
        }
        if (groups.size() > MAX_PLOTS) {
            page.text((groups.size() - MAX_PLOTS) + " more plots of " + metric + " are left out. Name one flow or port"
                    + " with --plot, or plot the CSV files.");
        }
    }

    private List<List<Series>> groups() {
        Map<String, List<Series>> bySubject = new LinkedHashMap<>();
        boolean split = series.size() > MAX_SERIES
                && series.keySet().stream().anyMatch(each -> !each.values().isEmpty());
        series.keySet()
                .forEach(each -> bySubject
                        .computeIfAbsent(split ? each.subject() : "", key -> new ArrayList<>())
                        .add(each));
        List<List<Series>> groups = new ArrayList<>();
        for (List<Series> all : bySubject.values()) {
            for (int from = 0; from < all.size(); from += MAX_SERIES) {
                groups.add(all.subList(from, Math.min(all.size(), from + MAX_SERIES)));
            }
        }
        return groups;
    }

    private Plot plot(List<Series> group) {
        boolean oneSubject = hasOneSubject(group);
        String subject =
                group.get(0).subject().isEmpty() ? "all flows" : group.get(0).subject();
        Plot plot = new Plot(
                ordinate.label() + " of " + (oneSubject ? subject : "the " + Names.of(metric.subject())),
                abscissa.axis(),
                needsLogScale(group) ? ordinate.log() : ordinate);
        for (Series each : group) {
            List<String> name = new ArrayList<>(each.values());
            if (!oneSubject || name.isEmpty()) {
                name.add(0, oneSubject ? subject : each.subject());
            }
            abscissa.draw(plot, String.join(", ", name), pointsOf(each));
        }
        return plot;
    }

    /** Delays often span decades. An error bar that reaches 0 has no place on such a scale. */
    private boolean needsLogScale(List<Series> group) {
        List<Point> points =
                group.stream().flatMap(each -> pointsOf(each).stream()).toList();
        return ordinate.quantity() == Axis.Quantity.TIME
                && points.stream().noneMatch(point -> point.low() <= 0)
                && Dimension.crowdsLinearScale(points.stream().map(Point::y).toList());
    }

    private List<Point> pointsOf(Series each) {
        return Objects.requireNonNull(series.get(each));
    }

    private Point point(Estimates.Row row) {
        Estimate estimate = row.measured(metric.column());
        // The clock may differ from point to point, so times are plotted in seconds.
        double scale = ordinate.quantity() == Axis.Quantity.TIME
                ? 1 / results.formats(row.point()).clockHz().doubleValue()
                : 1;
        double x = abscissa.position(row.point());
        double y = estimate.mean() * scale;
        double halfWidth = estimate.halfWidth() * scale;
        return halfWidth > 0
                ? new Point(x, y, Math.max(y - halfWidth, y < 0 ? Double.NEGATIVE_INFINITY : 0), y + halfWidth)
                : new Point(x, y);
    }

    private static boolean hasOneSubject(List<Series> group) {
        return group.stream().map(Series::subject).distinct().count() == 1;
    }

    private static Axis ordinate(String column) {
        String label = column.replaceFirst("_bps$", " rate")
                .replaceFirst("(.*)_(mean|max)$", "$2 $1")
                .replace('_', ' ');
        return switch (Unit.ofField(column)) {
            case CYCLES -> Axis.linear(label, Axis.Quantity.TIME, 1);
            case BITS_PER_SECOND -> Axis.linear(label, Axis.Quantity.RATE, 1);
            case BYTES -> Axis.linear(label, Axis.Quantity.SIZE, 1);
            case RATIO -> Axis.share(label);
            default -> Axis.number(label);
        };
    }
}
