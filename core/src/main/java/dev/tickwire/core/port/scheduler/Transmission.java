package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;

/** How much of the packet on the wire is still to be sent. It follows the wire to a fraction of a cycle. */
final class Transmission {
    private final double bytesPerCycle;
    private final RationalAccumulator end;
    private int size;

    Transmission(Fraction rate) {
        bytesPerCycle = rate.doubleValue();
        end = new RationalAccumulator(Fraction.ONE.dividedBy(rate));
    }

    void start(int bytes, long now) {
        end.catchUpTo(now);
        end.advance(bytes);
        size = bytes;
    }

    /** The packet has gone. That may be early: it was dropped, or a parent serves faster than its promise. */
    void finish(long now) {
        size = 0;
        if (end.value() > now) {
            end.restartAt(now);
        }
    }

    /** The bytes left when the cycle begins. */
    double unsent(long now) {
        if (size == 0 || end.value() < now) {
            return 0;
        }
        double bytes = ((double) (end.value() - now) + end.fraction()) * bytesPerCycle;
        return bytes < size ? bytes : size;
    }
}
