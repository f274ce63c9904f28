package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.sorter.Sorter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * What a scheduler knows of the port that it serves.
 *
 * @param rate bytes per cycle
 * @param queues indexed by {@code packet.queue}
 * @param largestPacket the most bytes in any packet that can reach the port
 * @param onDemand whether the scheduler starts without queues, and a {@link QueuePool} has it make them
 */
@Cold
public record PortSpec(
        Fraction rate,
        List<QueueSpec> queues,
        int largestPacket,
        Sorter.Factory sorters,
        Feedback feedback,
        boolean onDemand) {
    public PortSpec(
            Fraction rate, List<QueueSpec> queues, int largestPacket, Sorter.Factory sorters, Feedback feedback) {
        this(rate, queues, largestPacket, sorters, feedback, false);
    }

    PortSpec withQueuesOnDemand() {
        return new PortSpec(rate, queues, largestPacket, sorters, feedback, true);
    }

    /** The queues that the scheduler has from the start. */
    List<QueueRun> standingRuns() {
        return onDemand ? List.of() : runs();
    }

    int standingQueues() {
        return onDemand ? 0 : queues.size();
    }

    /** The sum of a value over all queues. */
    public Fraction sum(Function<QueueSpec, Fraction> value) {
        Fraction sum = Fraction.ZERO;
        for (QueueRun run : runs()) {
            sum = sum.plus(value.apply(run.spec()).times(run.count()));
        }
        return sum;
    }

    /** A value for each queue. */
    long[] longs(ToLongFunction<QueueSpec> value) {
        long[] values = new long[queues.size()];
        for (QueueRun run : runs()) {
            Arrays.fill(values, run.first(), run.end(), value.applyAsLong(run.spec()));
        }
        return values;
    }

    /** Whether any of its queues may be held. */
    public boolean mayHold() {
        return queues.stream().anyMatch(QueueSpec::holdable);
    }

    Fraction leastWeight() {
        return runs().stream()
                .map(run -> run.spec().weight())
                .reduce(Fraction::min)
                .orElse(Fraction.ONE);
    }

    /** Each queue's weight, over the least. */
    double[] relativeWeights() {
        Fraction least = leastWeight();
        double[] weights = new double[queues.size()];
        for (QueueRun run : runs()) {
            double weight = run.spec().weight().dividedBy(least).doubleValue();
            Arrays.fill(weights, run.first(), run.end(), weight);
        }
        return weights;
    }

    /** The same port, or a part of its service, with other queues. */
    public PortSpec withQueues(Fraction newRate, List<QueueSpec> newQueues) {
        return new PortSpec(newRate, newQueues, largestPacket, sorters, feedback);
    }

    /** The same port with an exact sorter. */
    public PortSpec sortingExactly() {
        return new PortSpec(rate, queues, largestPacket, Sorter.Factory.EXACT, feedback);
    }

    /** A guarantee that rests on the order of tags, which an approximate sorter does not keep. */
    Optional<Guarantee> ifExact(Guarantee guarantee) {
        return sorters.isExact() ? Optional.of(guarantee) : Optional.empty();
    }

    /** The queues in runs that share a spec, so that work on a million queues can be done once. */
    public List<QueueRun> runs() {
        return QueueRun.of(queues);
    }
}
