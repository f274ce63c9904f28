package dev.tickwire.emulator.experiment.sweep.grid;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Node;
import dev.tickwire.emulator.build.ScenarioFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** Every combination of the axes' values. Points are numbered from 0, and the last axis changes fastest. */
public record Grid(List<Axis> axes) {
    static final int MAX_POINTS = 100_000;

    static final String LIMIT = "the limit of 100,000 points in a sweep";

    public Grid {
        axes = List.copyOf(axes);
        long points = 1;
        Set<String> keys = new HashSet<>();
        for (Axis axis : axes) {
            points *= axis.size();
            if (points > MAX_POINTS) {
                String sizes = axes.stream().map(each -> "" + each.size()).collect(Collectors.joining(" × "));
                throw new BadInput("a grid of " + sizes + " values passes " + LIMIT + "; vary fewer values");
            }
            for (Variable variable : axis.variables()) {
                if (!keys.add(variable.key())) {
                    throw new BadInput(variable.key() + " is varied twice; give all its values in one list");
                }
            }
        }
    }

    public int size() {
        return axes.stream().mapToInt(Axis::size).reduce(1, Math::multiplyExact);
    }

    public Axis lastAxis() {
        return axes.get(axes.size() - 1);
    }

    public List<String> keys() {
        return axes.stream()
                .flatMap(axis -> axis.variables().stream())
                .map(Variable::key)
                .toList();
    }

    /** Which of an axis's values a point has. */
    public int position(int point, int axis) {
        int rest = point;
        for (int later = axes.size() - 1; later > axis; later--) {
            rest /= axes.get(later).size();
        }
        return rest % axes.get(axis).size();
    }

    /** A point's value of each key, as tables show it. */
    public Map<String, String> labels(int point) {
        return values(point, Variable::label);
    }

    /** A point as messages name it; empty for the one point of a grid without axes. */
    public String describe(int point) {
        return labels(point).entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue())
                .collect(Collectors.joining(", "));
    }

    /** The scenario at a point. Outer keys are set first, since setting one replaces all that is under it. */
    public ScenarioFile apply(int point, ScenarioFile base) {
        List<Map.Entry<String, Node>> changes =
                new ArrayList<>(values(point, Variable::node).entrySet());
        changes.sort(Comparator.comparingInt(change -> change.getKey().split("[.\\[]", -1).length));
        ScenarioFile scenario = base;
        for (Map.Entry<String, Node> change : changes) {
            scenario = scenario.set(change.getKey(), change.getValue());
        }
        return scenario;
    }

    private <T> Map<String, T> values(int point, BiFunction<Variable, Integer, T> form) {
        Map<String, T> values = new LinkedHashMap<>();
        for (int axis = 0; axis < axes.size(); axis++) {
            for (Variable variable : axes.get(axis).variables()) {
                values.put(variable.key(), form.apply(variable, position(point, axis)));
            }
        }
        return values;
    }
}
