package dev.tickwire.emulator.analysis.markov;

import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * The states of a model and the rates between them. A state's number has the queues' lengths as its digits, the first
 * queue's being the most significant, which is the order of the thesis: (0,0), (0,1) and so on.
 */
public final class Chain {
    private final MarkovModel model;
    private final int[] strides;
    private final int[] levels;
    private final double[] arrivalRates;
    private final double[][] serviceRates;

    /** For each state, a bit for each queue: whether it has room, and whether it holds a packet. */
    private final int[] withRoom;

    private final int[] withPackets;

    public Chain(MarkovModel model) {
        this.model = model;
        List<MarkovModel.Queue> queues = model.queues();
        arrivalRates =
                queues.stream().mapToDouble(MarkovModel.Queue::arrivalRate).toArray();
        serviceRates = queues.stream()
                .map(queue -> queue.serviceRates().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .toArray(double[][]::new);
        strides = new int[queues.size()];
        int states = 1;
        for (int queue = queues.size() - 1; queue >= 0; queue--) {
            strides[queue] = states;
            states *= queues.get(queue).limit() + 1;
        }
        levels = new int[states];
        withRoom = new int[states];
        withPackets = new int[states];
        for (int state = 0; state < states; state++) {
            describe(state);
        }
    }

    private void describe(int state) {
        long packets = 0;
        for (int queue = 0; queue < queues(); queue++) {
            int length = length(state, queue);
            packets += length;
            withRoom[state] |= length < model.queues().get(queue).limit() ? 1 << queue : 0;
            withPackets[state] |= length > 0 ? 1 << queue : 0;
        }
        int found = Collections.binarySearch(model.thresholds(), packets);
        levels[state] = found >= 0 ? found + 1 : -found - 1;
    }

    MarkovModel model() {
        return model;
    }

    int states() {
        return levels.length;
    }

    public int queues() {
        return strides.length;
    }

    public int length(int state, int queue) {
        return state / strides[queue] % (model.queues().get(queue).limit() + 1);
    }

    int level(int state) {
        return levels[state];
    }

    /** How far a state's number moves when this queue gains a packet. */
    int stride(int queue) {
        return strides[queue];
    }

    /** The rate at which the queue gains packets in this state: 0 if it is full. */
    double arrivalRate(int state, int queue) {
        return (withRoom[state] >>> queue & 1) == 0 ? 0 : arrivalRates[queue];
    }

    /** The rate at which the queue loses packets in this state: 0 if it is empty. */
    double serviceRate(int state, int queue) {
        return (withPackets[state] >>> queue & 1) == 0 ? 0 : serviceRates[queue][levels[state]];
    }

    double exitRate(int state) {
        double rate = 0;
        for (int queue = 0; queue < queues(); queue++) {
            rate += arrivalRate(state, queue) + serviceRate(state, queue);
        }
        return rate;
    }

    /** The flow of probability into a state from its neighbours. */
    double inflow(int state, double[] probabilities) {
        double flow = 0;
        for (int queue = 0; queue < queues(); queue++) {
            if (serviceRate(state, queue) > 0) {
                flow += probabilities[state - strides[queue]] * arrivalRates[queue];
            }
            if (arrivalRate(state, queue) > 0) {
                int above = state + strides[queue];
                flow += probabilities[above] * serviceRates[queue][levels[above]];
            }
        }
        return flow;
    }

    /** Whether the queues do not affect one another: there is only one, or no rate depends on the level. */
    boolean isSeparable() {
        return queues() == 1
                || model.queues().stream()
                        .allMatch(queue -> Set.copyOf(queue.serviceRates()).size() == 1);
    }
}
