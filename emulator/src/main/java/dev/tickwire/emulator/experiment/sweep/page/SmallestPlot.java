package dev.tickwire.emulator.experiment.sweep.page;

import dev.tickwire.emulator.experiment.sweep.Search;
import dev.tickwire.emulator.experiment.sweep.grid.Grid;
import dev.tickwire.emulator.experiment.sweep.table.Results;
import dev.tickwire.emulator.output.report.chart.Plot;
import dev.tickwire.emulator.output.report.chart.Point;
import dev.tickwire.emulator.output.report.page.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Plots what each search found against the keys that were varied. A search that found nothing leaves a gap. */
final class SmallestPlot {
    private SmallestPlot() {}

    static void addTo(Page page, Results results) {
        Grid grid = results.design().grid();
        int varied = grid.axes().size() - 1;
        Dimension abscissa = Dimension.longest(grid, varied);
        Dimension ordinate = Dimension.along(grid, varied);
        Map<String, List<Point>> series = new LinkedHashMap<>();
        for (Search search : results.searches()) {
            int point = search.tried().get(0);
            Integer found = search.found();
            series.computeIfAbsent(String.join(", ", abscissa.otherValues(point, varied)), name -> new ArrayList<>())
                    .add(new Point(abscissa.position(point), found == null ? Double.NaN : ordinate.position(found)));
        }
        Plot plot = new Plot("The smallest value that meets the objectives", abscissa.axis(), ordinate.axis());
        series.forEach((name, points) -> abscissa.draw(plot, name.isEmpty() ? SweepPage.SMALLEST : name, points));
        page.chart(SweepPage.SMALLEST, plot, "");
    }
}
