package dev.tickwire.emulator.analysis.markov;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The long-run behaviour of a model.
 *
 * @param states the probability of each state, with the last queue's length varying fastest: (0,0), (0,1) and so on
 * @param levels the share of time at each congestion level
 */
public record SteadyState(List<Double> states, List<Double> levels, List<QueueFigures> queues) {
    /**
     * One queue's figures.
     *
     * @param lengths the probability of each length
     * @param loss the share of arrivals that find it full
     * @param throughput in packets a second
     */
    public record QueueFigures(String name, List<Double> lengths, double meanLength, double loss, double throughput) {
        /** The seconds from admission to the end of service, by Little's law. */
        public double meanDelay() {
            return meanLength / throughput;
        }
    }

    static SteadyState of(Chain chain, double[] probabilities) {
        double[] levels = new double[chain.model().levels()];
        for (int state = 0; state < probabilities.length; state++) {
            levels[chain.level(state)] += probabilities[state];
        }
        return new SteadyState(
                boxed(probabilities),
                boxed(levels),
                IntStream.range(0, chain.queues())
                        .mapToObj(queue -> figures(chain, queue, probabilities))
                        .toList());
    }

    private static QueueFigures figures(Chain chain, int queue, double[] probabilities) {
        MarkovModel.Queue settings = chain.model().queues().get(queue);
        double[] lengths = new double[settings.limit() + 1];
        double meanLength = 0;
        double throughput = 0;
        for (int state = 0; state < probabilities.length; state++) {
            int length = chain.length(state, queue);
            lengths[length] += probabilities[state];
            meanLength += length * probabilities[state];
            throughput += chain.serviceRate(state, queue) * probabilities[state];
        }
        return new QueueFigures(settings.name(), boxed(lengths), meanLength, lengths[settings.limit()], throughput);
    }

    private static List<Double> boxed(double[] values) {
        return Arrays.stream(values).boxed().toList();
    }
}
