package dev.tickwire.core.stats;

/** Jain's fairness index, (Σx)² / (n·Σx²): 1 when all shares are equal, 1/n when one takes all. */
public final class Fairness {
    private long count;
    private double sum;
    private double sumOfSquares;

    public void add(double share) {
        count++;
        sum += share;
        sumOfSquares += share * share;
    }

    public double index() {
        return sumOfSquares == 0 ? 1 : Math.min(1, sum * sum / ((double) count * sumOfSquares));
    }
}
