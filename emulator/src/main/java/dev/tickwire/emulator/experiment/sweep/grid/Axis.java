package dev.tickwire.emulator.experiment.sweep.grid;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.math.Fraction;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One dimension of a grid: keys that take their first values together, then their second, and so on. */
public record Axis(List<Variable> variables) {
    public Axis {
        variables = List.copyOf(variables);
        Variable leader = variables.get(0);
        for (Variable follower : variables) {
            if (follower.values().size() != leader.values().size()) {
                throw new BadInput(follower.key() + " moves with " + leader.key() + ", so it needs "
                        + leader.values().size() + " values, not "
                        + follower.values().size());
            }
        }
    }

    /** The key that the others move with. */
    public Variable leader() {
        return variables.get(0);
    }

    public int size() {
        return leader().values().size();
    }

    /** The same with its quantities in ascending order. Values that are not quantities stay as written. */
    public Axis ascending() {
        return Term.magnitudes(leader().labels()).map(this::sortedBy).orElse(this);
    }

    private Axis sortedBy(List<Fraction> magnitudes) {
        List<Integer> order = IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparing(magnitudes::get))
                .toList();
        return new Axis(variables.stream()
                .map(variable -> new Variable(
                        variable.key(),
                        order.stream().map(variable.values()::get).toList()))
                .toList());
    }
}
