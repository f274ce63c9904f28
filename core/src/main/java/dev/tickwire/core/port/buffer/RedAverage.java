package dev.tickwire.core.port.buffer;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;

/**
 * RED's moving average of a queue's length (Floyd and Jacobson 1993). After an idle time it decays as if
 * packets of the mean size had kept arriving, at the line rate, at the empty queue.
 */
final class RedAverage {
    static final Param<Fraction> WEIGHT = Param.number("weight", "The weight of each new length in the average")
            .between(1e-9, 1)
            .orElse("0.002");
    static final Param<Long> MEAN_SIZE = Param.size("mean_size", "The typical packet, for idle decay and byte mode")
            .between(1, Packet.MAX_SIZE)
            .optional("the mean of the port's flows");

    private final double weight;
    private final double cyclesPerPacket;
    private double value;
    private long idleSince = NEVER;

    RedAverage(Settings settings, Scope scope) {
        weight = settings.get(WEIGHT).doubleValue();
        cyclesPerPacket = meanSize(settings, scope) * scope.cyclesPerByte();
    }

    static double meanSize(Settings settings, Scope scope) {
        return settings.find(MEAN_SIZE).map(Long::doubleValue).orElse(scope.meanSize());
    }

    /** Takes in the length that an arrival finds, and returns the new average. */
    double sample(long length, long now) {
        decayUntil(now);
        value += weight * ((double) length - value);
        return value;
    }

    void idle(long now) {
        idleSince = Math.min(idleSince, now);
    }

    void busy(long now) {
        decayUntil(now);
        idleSince = NEVER;
    }

    /** An arrival that is dropped leaves the queue idle, so the decay goes on until one is taken in. */
    private void decayUntil(long now) {
        if (idleSince < now) {
            value *= power(1 - weight, (long) ((double) (now - idleSince) / cyclesPerPacket));
            idleSince = now;
        }
    }

    long rounded() {
        return Math.round(value);
    }

    /** By squaring, which is quicker than StrictMath.pow and as repeatable. */
    private static double power(double base, long exponent) {
        double result = 1;
        double square = base;
        for (long rest = exponent; rest > 0; rest >>= 1) {
            result *= (rest & 1) == 0 ? 1 : square;
            square *= square;
        }
        return result;
    }
}
