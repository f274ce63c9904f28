package dev.tickwire.emulator.build;

import dev.tickwire.core.aggregator.Input;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Inputs that leave an aggregator as one flow, or as {@code count} flows that are alike.
 *
 * @param feeds what enters, in order
 */
record Aggregate(List<Feeder> feeds, int count) {
    /**
     * Inputs that share a claim: the members of a flow, or what an earlier aggregator gave.
     *
     * @param input each of them
     */
    record Feeder(Claim claim, Input input, List<Flow> flows) {}

    /** Takes the inputs in order, that many at a time. Only the last group, and one before a larger flow, is short. */
    static List<Aggregate> inGroups(List<Feeder> feeders, long size, Function<String, BadInput> error) {
        List<Aggregate> aggregates = new ArrayList<>();
        List<Feeder> open = new ArrayList<>();
        long filled = 0;
        for (Feeder feeder : feeders) {
            int count = feeder.claim().count();
            if (filled + count > size && filled > 0) {
                aggregates.add(new Aggregate(open, 1));
                open = new ArrayList<>();
                filled = 0;
            }
            if (count <= size) {
                open.add(feeder);
                filled += count;
            } else if (count % size == 0) {
                aggregates.add(new Aggregate(List.of(feeder), (int) (count / size)));
            } else {
                throw error.apply("the " + count + " inputs from "
                        + Names.quote(feeder.claim().name()) + " do not divide into groups of " + size
                        + "; change group_size, or split the flow in two");
            }
        }
        if (filled > 0) {
            aggregates.add(new Aggregate(open, 1));
        }
        return aggregates;
    }

    /** The inputs of each of its flows. */
    List<Input> inputs() {
        List<Input> inputs = new ArrayList<>();
        feeds.forEach(feeder -> inputs.addAll(Collections.nCopies(inputsFrom(feeder), feeder.input())));
        return inputs;
    }

    /** What it asks of later ports: what the queue's settings give, and for the rest the sum of its inputs' claims. */
    Claim claim(String name, Settings queue) {
        Fraction bytes = sum(feeder -> feeder.input().reserve());
        Fraction meanSize = bytes.dividedBy(
                sum(feeder -> feeder.input().reserve().dividedBy(feeder.claim().meanSize())));
        Claim own = Claim.of(name, count, queue, meanSize);
        Long priority = own.priority() != null ? own.priority() : leastPriority();
        if (own.reserve() != null || own.weight() != null || own.quantum() != null) {
            return new Claim(name, count, own.reserve(), own.weight(), priority, own.quantum(), meanSize, queue);
        }
        Rate reserve = null;
        if (all(claim -> claim.reserve() != null && claim.reserve().inPackets())) {
            reserve = new Rate(bytes.dividedBy(meanSize), true);
        } else if (!all(claim -> claim.reserve() == null)) {
            reserve = new Rate(bytes, false);
        }
        Long quantum = all(claim -> claim.quantum() != null)
                ? sum(feeder -> Fraction.of(
                                Objects.requireNonNull(feeder.claim().quantum()).longValue()))
                        .floor()
                : null;
        Fraction weight = all(claim -> claim.weight() != null) || (reserve == null && quantum == null)
                ? sum(feeder -> Objects.requireNonNullElse(feeder.claim().weight(), Fraction.ONE))
                : null;
        return new Claim(name, count, reserve, weight, priority, quantum, meanSize, queue);
    }

    private @Nullable Long leastPriority() {
        return feeds.stream()
                .map(feeder -> feeder.claim().priority())
                .filter(Objects::nonNull)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private boolean all(Predicate<Claim> test) {
        return feeds.stream().map(Feeder::claim).allMatch(test);
    }

    private Fraction sum(Function<Feeder, Fraction> each) {
        return feeds.stream()
                .map(feeder -> each.apply(feeder).times(inputsFrom(feeder)))
                .reduce(Fraction.ZERO, Fraction::plus);
    }

    private int inputsFrom(Feeder feeder) {
        return feeder.claim().count() / count;
    }
}
