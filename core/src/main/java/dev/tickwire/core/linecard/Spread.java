package dev.tickwire.core.linecard;

import dev.tickwire.core.math.RandomStream;
import java.util.Arrays;

/** Some destinations, and the share of a sender's packets that goes to each. */
public final class Spread {
    private final int[] destinations;
    private final double[] cumulativeShares;
    private final boolean even;

    /** Takes a positive weight for each destination. */
    public Spread(int[] destinations, double[] weights) {
        this.destinations = destinations.clone();
        even = Arrays.stream(weights).allMatch(weight -> weight == weights[0]);
        cumulativeShares = weights.clone();
        for (int i = 1; i < weights.length; i++) {
            cumulativeShares[i] += cumulativeShares[i - 1];
        }
        double total = cumulativeShares[weights.length - 1];
        Arrays.setAll(cumulativeShares, i -> cumulativeShares[i] / total);
    }

    /** All to one destination. */
    public static Spread only(int destination) {
        return new Spread(new int[] {destination}, new double[] {1});
    }

    public int size() {
        return destinations.length;
    }

    public int destination(int index) {
        return destinations[index];
    }

    public double share(int index) {
        return even ? 1.0 / size() : cumulativeShares[index] - (index == 0 ? 0 : cumulativeShares[index - 1]);
    }

    public int draw(RandomStream random) {
        if (even) {
            return destinations[random.nextInt(destinations.length)];
        }
        int found = Arrays.binarySearch(cumulativeShares, random.nextDouble());
        return destinations[found < 0 ? -found - 1 : found];
    }
}
