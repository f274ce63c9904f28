package dev.tickwire.emulator.analysis.markov;

import dev.tickwire.core.config.BadInput;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.MathArrays;

/** Solves a chain's balance equations for its stationary distribution. */
final class Balance {
    private static final int MAX_DIRECT_STATES = 1000;

    /** The most that all the probabilities together may still be expected to move. */
    private static final double TOLERANCE = 1e-10;

    /** A change this small is rounding. */
    private static final double NOISE = 1e-15;

    /** Sweeps times states times queues: about a minute's work. */
    private static final long MAX_WORK = 3_000_000_000L;

    private Balance() {}

    static double[] solve(Chain chain) {
        if (chain.isSeparable()) {
            return productForm(chain);
        }
        return chain.states() <= MAX_DIRECT_STATES ? directly(chain) : byIteration(chain);
    }

    /** LU decomposition. One equation is redundant, and gives way to the sum of the probabilities. */
    static double[] directly(Chain chain) {
        int states = chain.states();
        RealMatrix equations = new Array2DRowRealMatrix(states, states);
        for (int state = 0; state < states; state++) {
            equations.setEntry(state, state, -chain.exitRate(state));
            for (int queue = 0; queue < chain.queues(); queue++) {
                if (chain.arrivalRate(state, queue) > 0) {
                    int above = state + chain.stride(queue);
                    equations.setEntry(above, state, chain.arrivalRate(state, queue));
                    equations.setEntry(state, above, chain.serviceRate(above, queue));
                }
            }
        }
        equations.setRowVector(states - 1, new ArrayRealVector(states, 1));
        RealVector sums = new ArrayRealVector(states);
        sums.setEntry(states - 1, 1);
        RealVector solution =
                new LUDecomposition(equations, Double.MIN_NORMAL).getSolver().solve(sums);
        // Rounding can leave a tiny probability below zero.
        return solution.map(probability -> Math.max(0, probability)).toArray();
    }

    /** Gauss-Seidel, forward and back, with no matrix. Commons Math iterates only on symmetric systems. */
    static double[] byIteration(Chain chain) {
        int states = chain.states();
        double[] exitRates =
                IntStream.range(0, states).mapToDouble(chain::exitRate).toArray();
        double[] probabilities = productForm(chain);
        double[] before = new double[states];
        double lastChange = 0;
        for (long work = 0; work < MAX_WORK; work += 2L * states * chain.queues()) {
            System.arraycopy(probabilities, 0, before, 0, states);
            for (int step = 0; step < 2 * states; step++) {
                int state = step < states ? step : 2 * states - 1 - step;
                probabilities[state] = chain.inflow(state, probabilities) / exitRates[state];
            }
            normalise(probabilities);
            double change = MathArrays.distance1(before, probabilities);
            // The changes shrink geometrically, so the sum of those to come follows from the last two.
            if (change < NOISE || change < TOLERANCE * (1 - change / lastChange)) {
                return probabilities;
            }
            lastChange = change;
        }
        throw new BadInput("the chain of " + states + " states did not settle within the limit on work; "
                + "use shorter queues, or rates that are closer together");
    }

    /** Takes each queue for a birth-death chain of its own. That is exact if they are separable, and else a guess. */
    private static double[] productForm(Chain chain) {
        // In logarithms, since a long overloaded queue spans more than a double does.
        double[] logs = new double[chain.states()];
        for (int state = 1; state < logs.length; state++) {
            int queue = 0;
            while (chain.serviceRate(state, queue) == 0) {
                queue++;
            }
            int below = state - chain.stride(queue);
            logs[state] =
                    logs[below] + StrictMath.log(chain.arrivalRate(below, queue) / chain.serviceRate(state, queue));
        }
        double highest = Arrays.stream(logs).max().orElseThrow();
        double[] probabilities =
                Arrays.stream(logs).map(log -> StrictMath.exp(log - highest)).toArray();
        normalise(probabilities);
        return probabilities;
    }

    private static void normalise(double[] probabilities) {
        MathArrays.scaleInPlace(1 / Arrays.stream(probabilities).sum(), probabilities);
    }
}
