package dev.tickwire.core.source;

import dev.tickwire.core.math.RandomStream;

/**
 * A two-state Markov chain that sends a packet in each active step. Unless it is told to start active, it starts in
 * its steady state, so that many flows do not all burst at once.
 */
final class OnOffSource extends GapSource {
    /** The probabilities of leaving each state after a step, and the length of a step. */
    record Chain(double leaveActive, double leaveIdle, double stepCycles, boolean startsActive) {}

    private final Chain chain;

    OnOffSource(Origin origin, Sizes sizes, Chain chain) {
        super(origin, sizes);
        this.chain = chain;
        if (chain.startsActive) {
            return;
        }
        RandomStream random = origin.random();
        boolean idle = random.nextDouble() * (chain.leaveActive + chain.leaveIdle) < chain.leaveActive;
        waitFor(chain.stepCycles * (random.nextDouble() + (idle ? (double) random.nextGeometric(chain.leaveIdle) : 0)));
    }

    @Override
    double nextGap(RandomStream random) {
        long idleSteps = random.nextDouble() < chain.leaveActive ? random.nextGeometric(chain.leaveIdle) : 0;
        return chain.stepCycles * (double) (1 + idleSteps);
    }
}
