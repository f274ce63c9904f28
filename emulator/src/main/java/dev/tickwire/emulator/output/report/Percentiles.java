package dev.tickwire.emulator.output.report;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.stats.DelayMeter;
import dev.tickwire.emulator.output.report.chart.Axis;
import dev.tickwire.emulator.output.report.chart.Plot;
import dev.tickwire.emulator.output.report.chart.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Delay by percentile, as HdrHistogram's plots show it. */
final class Percentiles {
    private static final int POINTS_PER_DECADE = 24;

    /** Beyond this ratio of the greatest delay to the least median, a linear axis would flatten some curve. */
    private static final double WIDE_RANGE = 30;

    private Percentiles() {}

    /** An empty plot, with an axis that suits these delays and reaches {@code levelCycles}. */
    static Plot plot(String title, List<DelayMeter> delays, double levelCycles, Formats formats) {
        double most = delays.stream().mapToDouble(DelayMeter::max).reduce(levelCycles, Math::max);
        double least = delays.stream()
                .filter(delay -> delay.count() > 0)
                .mapToDouble(delay -> (double) delay.percentile(50))
                .reduce(most, Math::min);
        return new Plot(title, Axis.percentile(), timeAxis("Delay", least, most, formats));
    }

    static Axis timeAxis(String label, double leastCycles, double mostCycles, Formats formats) {
        Axis axis = Axis.time(label, formats);
        return leastCycles > 0 && mostCycles > WIDE_RANGE * leastCycles ? axis.log() : axis;
    }

    /** Of n packets nothing is known beyond the share 1 - 1/n, so the curve ends there, at the greatest delay. */
    static List<Point> curve(DelayMeter delay) {
        List<Point> points = new ArrayList<>();
        if (delay.count() > 0) {
            double decades = StrictMath.log10((double) delay.count());
            double[] percents = new double[(int) Math.ceil(decades * POINTS_PER_DECADE)];
            Arrays.setAll(percents, step -> 100 - 100 * StrictMath.pow(10, -(double) step / POINTS_PER_DECADE));
            long[] delays = delay.percentiles(percents);
            for (int step = 0; step < percents.length; step++) {
                points.add(new Point(percents[step], (double) (step == 0 ? delay.min() : delays[step])));
            }
            points.add(new Point(100 - 100.0 / (double) delay.count(), (double) delay.max()));
        }
        return points;
    }
}
