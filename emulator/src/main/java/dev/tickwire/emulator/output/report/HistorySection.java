package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.observe.series.Series;
import dev.tickwire.emulator.observe.series.Window;
import dev.tickwire.emulator.output.report.chart.Axis;
import dev.tickwire.emulator.output.report.chart.Plot;
import dev.tickwire.emulator.output.report.chart.Point;
import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.run.result.PortResult;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Rate, delay, occupancy and drops over time. */
final class HistorySection {
    private static final int MOST_POINTS = 256;
    private static final int FEWEST_POINTS = 20;

    /** With fewer packets to a point, a curve shows mostly the packets' own grain. */
    private static final int PACKETS_PER_POINT = 40;

    private static final int MOST_QUEUES = 6;

    private final Findings run;
    private final Formats formats;
    private final int points;

    HistorySection(Findings run) {
        this.run = run;
        formats = run.formats();
        long packets = run.series().total().whole().offered();
        points = (int) Math.max(FEWEST_POINTS, Math.min(MOST_POINTS, packets / PACKETS_PER_POINT));
    }

    void addTo(Page page) {
        if (run.featured().isEmpty() || run.summary().cycles() == 0) {
            return;
        }
        long warmup = run.summary().warmupCycles();
        page.section("Over time")
                .chart(
                        "rate",
                        rates(),
                        (run.featuredNote().isEmpty()
                                        ? "What was delivered, flow upon flow."
                                        : "Of all flows together.")
                                + (warmup > 0
                                        ? " The first " + formats.time((double) warmup) + " are the warm-up."
                                        : ""));
        if (run.summary().total().counts().passed() > 0) {
            page.chart("delay", delays(), "The mean of the packets delivered in each interval.");
        }
        run.bottleneck()
                .flatMap(run::port)
                .ifPresentOrElse(
                        port -> page.chart(
                                "occupancy",
                                occupancy(port),
                                "The mean of each interval, without the packet on the wire."),
                        () -> page.chart("occupancy", inFlight(), "Packets anywhere between source and sink."));
        if (run.summary().total().counts().dropped() > 0) {
            page.chart("drops", drops(), "At all stages together.");
        }
    }

    /** Bands if every flow has one; else all flows together, since a few of thousands would be too thin to see. */
    private Plot rates() {
        Plot plot = plot("Rate", Axis.rate("Rate", formats));
        if (run.featuredNote().isEmpty()) {
            return bands(plot, Window::carriedRate);
        }
        return plot.line("offered", curve(run.series().total(), Window::offeredRate))
                .line("carried", curve(run.series().total(), Window::carriedRate));
    }

    private Plot delays() {
        double[] means = run.featuredFlows().stream()
                .mapToDouble(flow -> flow.delay().mean())
                .filter(mean -> mean > 0)
                .sorted()
                .toArray();
        Axis axis = means.length == 0
                ? Axis.time("Mean delay", formats)
                : Percentiles.timeAxis("Mean delay", means[0], means[means.length - 1], formats);
        Plot plot = plot("Delay", axis);
        run.featuredNames().forEach(name -> plot.line(name, curve(run.series().flow(name), Window::meanDelay)));
        return run.featuredNote().isEmpty()
                ? plot
                : plot.line("all flows", curve(run.series().total(), Window::meanDelay));
    }

    private Plot drops() {
        double cyclesPerSecond = formats.clockHz().doubleValue();
        Plot plot = plot("Drops", Axis.linear("Packets dropped a second", Axis.Quantity.COUNT, cyclesPerSecond));
        ToDoubleFunction<Window> perCycle = bin -> (double) bin.dropped() / (double) (bin.end() - bin.start());
        return run.featuredNote().isEmpty()
                ? bands(plot, perCycle)
                : plot.band("all flows", curve(run.series().total(), perCycle));
    }

    private Plot bands(Plot plot, ToDoubleFunction<Window> value) {
        run.featuredNames().forEach(name -> plot.band(name, curve(run.series().flow(name), value)));
        return plot;
    }

    private Plot occupancy(PortResult port) {
        Plot plot = plot("Occupancy of port " + port.name(), Axis.number("Packets waiting"));
        List<Series> queues = run.series().queues(port.name());
        List<Integer> used = IntStream.range(0, queues.size())
                .filter(queue -> port.queues().get(queue).counts().offered() > 0)
                .boxed()
                .toList();
        Series whole = run.series().port(port.name());
        if (used.size() > 1 && used.size() <= MOST_QUEUES) {
            if (used.stream()
                    .allMatch(queue -> run.featuredNames()
                            .contains(port.queues().get(queue).name()))) {
                plot.colouredAs(run.featuredNames());
            }
            used.forEach(queue ->
                    plot.band(port.queues().get(queue).name(), curve(queues.get(queue), Window::meanOccupancy)));
        } else {
            plot.band("mean", curve(whole, Window::meanOccupancy));
        }
        return plot.envelope("peak of the port", curve(whole, bin -> (double) bin.maxOccupancy()));
    }

    private Plot inFlight() {
        Series total = run.series().total();
        return plot("Occupancy", Axis.number("Packets in flight"))
                .band("mean", curve(total, Window::meanOccupancy))
                .envelope("peak", curve(total, bin -> (double) bin.maxOccupancy()));
    }

    private Plot plot(String title, Axis y) {
        return new Plot(title, Axis.time("Time", formats), y);
    }

    /** A point in the middle of each bin. The outer bins hold their values to the ends of the run. */
    private List<Point> curve(Series series, ToDoubleFunction<Window> value) {
        List<Window> bins = series.bins(points);
        List<Point> curve = new ArrayList<>();
        curve.add(new Point(0, value.applyAsDouble(bins.get(0))));
        bins.forEach(bin -> curve.add(new Point((double) (bin.start() + bin.end()) / 2, value.applyAsDouble(bin))));
        curve.add(new Point(
                (double) run.summary().cycles(), curve.get(curve.size() - 1).y()));
        return curve;
    }
}
