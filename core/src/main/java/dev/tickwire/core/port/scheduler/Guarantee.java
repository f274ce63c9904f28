package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.math.Fraction;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A latency-rate guarantee (Stiliadis and Varma 1998), whatever the other queues do. A packet has left the port at most
 * {@code latencyCycles} after a link of this rate, serving its queue alone, would have started it. So traffic within a
 * token bucket of depth σ and at most this rate is delayed by no more than σ/rate + latency, and along a path the
 * latencies add up. It takes every hardware latency and the framing to be zero.
 *
 * @param rate bytes per cycle
 * @param strictLatencyCycles a latency that holds from any instant at which the queue waits, however far ahead of its
 *     rate it has been served before; null if the scheduler has none. Only with it do guarantees nest.
 */
public record Guarantee(
        Fraction rate, Fraction latencyCycles, @Nullable Fraction strictLatencyCycles) {

    /** The latency is {@code own} largest packets at the queue's rate, and {@code others} at the port's. */
    static Guarantee of(PortSpec port, Fraction rate, long own, long others) {
        Fraction largest = Fraction.of(port.largestPacket());
        Fraction latency = largest.times(own)
                .dividedBy(rate)
                .plus(largest.times(others).dividedBy(port.rate()))
                .plus(rounding(port.rate()));
        return new Guarantee(rate, latency, null);
    }

    /** That of a line that sends all packets in order of arrival. */
    public static Guarantee ofLine(Fraction rate, int largestPacket) {
        return new Guarantee(rate, Fraction.of(largestPacket).dividedBy(rate).plus(rounding(rate)), null);
    }

    /** A departure is rounded up to a whole cycle. Bytes end on multiples of 1/p cycle, at a rate of p/q. */
    private static Fraction rounding(Fraction rate) {
        return Fraction.ONE.minus(Fraction.of(BigInteger.ONE, rate.numerator()));
    }

    Guarantee later(Fraction cycles) {
        return new Guarantee(rate, latencyCycles.plus(cycles), null);
    }

    /** The same, where the latency is strict as it stands. */
    Guarantee strict() {
        return strictAs(this);
    }

    Guarantee strictAs(Guarantee looser) {
        return new Guarantee(rate, latencyCycles, looser.latencyCycles);
    }

    /**
     * A child's strict guarantee (r, t) holds on a link of the child's rate c. On the parent's strict (R, T) it becomes
     * (r·R/c, T + t·c/R + L/R); the last term is for the packet that the child has already chosen.
     */
    Optional<Guarantee> within(Guarantee outer, Fraction childRate, int largestPacket) {
        Fraction outerLatency = outer.strictLatencyCycles;
        if (outerLatency == null || strictLatencyCycles == null) {
            return Optional.empty();
        }
        Fraction speed = outer.rate.dividedBy(childRate);
        Fraction latency = outerLatency
                .plus(strictLatencyCycles.dividedBy(speed))
                .plus(Fraction.of(largestPacket).dividedBy(outer.rate));
        return Optional.of(new Guarantee(rate.times(speed), latency, latency));
    }
}
