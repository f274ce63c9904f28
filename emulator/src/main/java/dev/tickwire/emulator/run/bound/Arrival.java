package dev.tickwire.emulator.run.bound;

import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a flow at one point of its way.
 *
 * @param delayCycles the most that a packet has taken since its shaper; it means nothing if there is an obstacle
 * @param obstacle why the delay has no bound
 * @param envelope null if the traffic has no known limit
 * @param members how many of the flow's members one envelope covers
 * @param stretch the queues that it has just passed in the same company
 */
record Arrival(
        double delayCycles,
        @Nullable String obstacle,
        @Nullable Envelope envelope,
        int members,
        @Nullable Stretch stretch) {
    static final Arrival UNSHAPED = unbounded("it is not shaped");

    /**
     * Queues in a row that the same traffic passes, and so act as one.
     *
     * @param entry the flow before the first of them, with any fixed delays since
     * @param members how many of the flow's members share each of them
     */
    record Stretch(Line.Service service, Arrival entry, int members) {
        boolean isAlone() {
            return members == 1 && service.flows() == 1;
        }
    }

    static Arrival unbounded(String obstacle) {
        return new Arrival(0, obstacle, null, 1, null);
    }

    /** After a fixed delay, which changes no envelope. */
    Arrival later(long cycles) {
        if (cycles == 0) {
            return this;
        }
        Stretch longer = stretch == null
                ? null
                : new Stretch(stretch.service(), stretch.entry().later(cycles), stretch.members());
        return new Arrival(delayCycles + (double) cycles, obstacle, envelope, members, longer);
    }

    /** With nothing known from here on. An earlier obstacle stands, since it is the first to remove. */
    Arrival blocked(String cause) {
        return unbounded(obstacle == null ? cause : obstacle);
    }

    /** Where two ways meet, both of which the packets of one member may have taken. */
    Arrival rejoining(Arrival other) {
        return worse(other, Envelope::rejoining, null);
    }

    /** Where the ways of different members meet. Those that were alone so far still pay their burst only once. */
    Arrival or(Arrival other) {
        Stretch theirs = other.stretch;
        if (stretch == null || theirs == null || !stretch.isAlone() || !theirs.isAlone()) {
            return worse(other, Envelope::or, null);
        }
        Stretch either = new Stretch(
                stretch.service().or(theirs.service()), stretch.entry().or(theirs.entry()), 1);
        return worse(other, Envelope::or, either);
    }

    private Arrival worse(Arrival other, BinaryOperator<Envelope> covering, @Nullable Stretch passed) {
        return new Arrival(
                Math.max(delayCycles, other.delayCycles),
                obstacle == null ? other.obstacle : obstacle,
                envelope == null || other.envelope == null ? null : covering.apply(envelope, other.envelope),
                members,
                passed);
    }

    Arrival withoutStretch() {
        return new Arrival(delayCycles, obstacle, envelope, members, null);
    }
}
