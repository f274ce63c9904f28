package dev.tickwire.core.engine;

import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.math.RandomStream;

/**
 * Stages, next to each other in the order of ticking, that compete for what they share and send each other nothing
 * within a cycle. They take their turns in an order that is drawn for each cycle, so that none is always first.
 */
@Cold
public final class Rivals {
    private final RandomStream random;
    private int count;

    public Rivals(RandomStream random) {
        this.random = random;
    }

    public void add(Stage stage) {
        stage.rivals = this;
        stage.numberAmongRivals = count++;
    }

    /** The place of one of them in a cycle: the least goes first. */
    long placeOf(Stage stage, long cycle) {
        return random.at(cycle, stage.numberAmongRivals) >>> 2;
    }
}
