package dev.tickwire.core.link;

import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Row;

/**
 * An order among the packets that reach a stage in one cycle, which favours no input. It is a hash of the seed, the
 * stage, the cycle and the input, so unlike a rotating pointer it cannot lock to the period of the traffic. The packets
 * of one input keep their order.
 */
public record FairTies(RandomStream random, Inputs inputs) {
    /** Tells a stage's inputs apart. */
    public interface Inputs {
        /** The ports by which packets entered a router. */
        Inputs INGRESS = Row::ingress;

        /** Each member of each flow. */
        Inputs SENDERS = (rows, row) -> ((long) Row.flow(rows, row) << Integer.SIZE) | Row.member(rows, row);

        long of(long[] rows, int row);
    }

    /** The place of a packet among those of its cycle: the least goes first. */
    long placeOf(long[] rows, int row) {
        return random.at(Row.arrival(rows, row), inputs.of(rows, row)) >>> 2;
    }
}
