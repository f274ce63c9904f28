package dev.tickwire.core.port;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.framing.Framing;

/**
 * A port's transmitter. Sending {@code rate} bytes in every cycle is the same as keeping the exact instant at which the
 * last byte ends, which is what this does, so a packet costs the same however many cycles it takes.
 */
public final class Wire {
    private final double bytesPerCycle;
    private final Framing framing;
    private final long warmup;

    /** The instant at which the wire is free: a cycle, and the part of that cycle already used. */
    private final RationalAccumulator free;

    private long measuredPacketBytes;
    private long measuredWireBytes;
    private double busyPastWarmup;

    public Wire(Fraction rate, Framing framing, long warmupCycles) {
        this.framing = framing;
        bytesPerCycle = rate.doubleValue();
        warmup = warmupCycles;
        free = new RationalAccumulator(Fraction.ONE.dividedBy(rate));
    }

    /** The first cycle that has room for another packet's first byte. */
    long freeCycle() {
        return free.value();
    }

    /** The exact instant, in cycles, at which the last packet started will have left. */
    RationalAccumulator free() {
        return free;
    }

    double bytesIn(long cycles) {
        return bytesPerCycle * (double) cycles;
    }

    /** Starts a packet in a cycle that has room, and returns its departure. */
    long send(Packet packet, long now) {
        int size = packet.size;
        int wireBytes = framing.wireBytes(size, packet.extent());
        free.catchUpTo(now); // Nothing is saved while idle.
        free.advance(wireBytes);
        if (now >= warmup) {
            measuredPacketBytes += size;
            measuredWireBytes += wireBytes;
        } else {
            busyPastWarmup = busyPast(warmup);
        }
        return free.ceiling();
    }

    /** The share of the time from the warm-up to {@code end} that it spent sending, framing included. */
    public double utilisation(long end) {
        if (end <= warmup) {
            return 0;
        }
        double busy = busyPastWarmup + (double) measuredWireBytes / bytesPerCycle - busyPast(end);
        return Math.max(0, Math.min(1, busy / (double) (end - warmup)));
    }

    /** The bytes on the wire for each byte of the packets sent since the warm-up: 1 without framing. */
    public double expansion() {
        return measuredPacketBytes == 0 ? 1 : (double) measuredWireBytes / (double) measuredPacketBytes;
    }

    /** How long after the beginning of a cycle the last packet ends, or 0. */
    double busyPast(long cycle) {
        return free.value() < cycle ? 0 : (double) (free.value() - cycle) + free.fraction();
    }
}
