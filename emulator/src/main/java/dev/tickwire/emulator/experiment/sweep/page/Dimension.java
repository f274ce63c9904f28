package dev.tickwire.emulator.experiment.sweep.page;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.experiment.sweep.grid.Grid;
import dev.tickwire.emulator.experiment.sweep.grid.Term;
import dev.tickwire.emulator.experiment.sweep.grid.Variable;
import dev.tickwire.emulator.output.report.chart.Axis;
import dev.tickwire.emulator.output.report.chart.Plot;
import dev.tickwire.emulator.output.report.chart.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An axis of a grid, laid along an axis of a plot.
 *
 * @param index among the grid's axes; -1 for a grid that has none
 * @param positions where each of its values stands
 * @param isNumeric whether its values are quantities, so that a line may join them
 */
record Dimension(Grid grid, int index, Axis axis, List<Double> positions, boolean isNumeric) {
    /** Values that span less than this factor stay on a linear scale, however they are spaced. */
    private static final double LOG_SPAN = 30;

    /** The most values that can each have a label of their own. */
    private static final int MAX_TICKS = 12;

    /** Of the grid's first {@code count} axes, the longest of quantities, or else the last. */
    static Dimension longest(Grid grid, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> along(grid, index))
                .max(Comparator.comparingInt((Dimension each) ->
                                each.isNumeric && each.positions.size() > 1 ? each.positions.size() : 0)
                        .thenComparingInt(Dimension::index))
                .orElseGet(() -> new Dimension(grid, -1, Axis.categories("", List.of("")), List.of(0.0), false));
    }

    static Dimension along(Grid grid, int index) {
        Variable variable = grid.axes().get(index).leader();
        List<String> labels = variable.labels();
        List<Double> places =
                IntStream.range(0, labels.size()).asDoubleStream().boxed().toList();
        String name = name(variable.key(), grid);
        Optional<List<Fraction>> magnitudes = Term.magnitudes(labels);
        if (magnitudes.isEmpty() || Set.copyOf(magnitudes.get()).size() < labels.size()) {
            return new Dimension(grid, index, Axis.categories(name, labels), places, false);
        }
        String unit = Term.of(labels.get(0)).orElseThrow().unit();
        String title = name + (unit.isEmpty() ? "" : " (" + unit + ")");
        if (isShortProgression(magnitudes.get())) {
            // Even steps are then a logarithmic scale, with a tick at each value instead of at each decade.
            List<String> ticks =
                    magnitudes.get().stream().map(Fraction::toString).toList();
            return new Dimension(grid, index, Axis.categories(title, ticks), places, true);
        }
        List<Double> numbers =
                magnitudes.get().stream().map(Fraction::doubleValue).toList();
        Axis axis = Axis.number(title);
        return new Dimension(grid, index, crowdsLinearScale(numbers) ? axis.log() : axis, numbers, true);
    }

    double position(int point) {
        return positions.get(index < 0 ? 0 : grid.position(point, index));
    }

    /** Adds a series to a plot that has this along the bottom. */
    void draw(Plot plot, String name, List<Point> points) {
        List<Point> ordered =
                points.stream().sorted(Comparator.comparingDouble(Point::x)).toList();
        if (isNumeric) {
            plot.markedLine(name, ordered);
        } else {
            plot.points(name, ordered);
        }
    }

    /** A point's values on the others of the first {@code count} axes. A quantity is told what it is of. */
    List<String> otherValues(int point, int count) {
        List<String> values = new ArrayList<>();
        for (int other = 0; other < count; other++) {
            Variable variable = grid.axes().get(other).leader();
            if (other != index && variable.values().size() > 1) {
                String label = variable.label(grid.position(point, other));
                values.add(Term.of(label)
                        .map(term -> (name(variable.key(), grid) + " " + term.number() + " " + term.unit()).strip())
                        .orElse(label));
            }
        }
        return values;
    }

    /** A key in words, or as it is written if another key has the same words. */
    private static String name(String key, Grid grid) {
        String words = words(key);
        return grid.keys().stream().map(Dimension::words).filter(words::equals).count() > 1 ? key : words;
    }

    /** The last part of a key, after the name of its flow if it has one. */
    private static String words(String key) {
        String[] parts = key.split("\\.", -1);
        String last = parts[parts.length - 1].replace('_', ' ');
        return parts.length > 2 && parts[0].equals("flows") && !parts[1].equals("*") ? parts[1] + " " + last : last;
    }

    /** Whether each value is the same multiple of the one before. */
    private static boolean isShortProgression(List<Fraction> values) {
        return values.size() > 2
                && values.size() <= MAX_TICKS
                && values.get(0).doubleValue() > 0
                && values.get(1).compareTo(values.get(0)) > 0
                && IntStream.range(2, values.size())
                        .allMatch(i -> values.get(i)
                                .times(values.get(0))
                                .equals(values.get(i - 1).times(values.get(1))));
    }

    /** Whether the middle value would be lost at the start of a linear scale. */
    static boolean crowdsLinearScale(List<Double> numbers) {
        List<Double> sorted = numbers.stream().sorted().toList();
        double least = sorted.get(0);
        double most = sorted.get(sorted.size() - 1);
        return least > 0 && most >= LOG_SPAN * least && sorted.get(sorted.size() / 2) <= most / 3;
    }
}
