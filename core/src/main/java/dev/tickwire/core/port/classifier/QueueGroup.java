package dev.tickwire.core.port.classifier;

import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Packet;

/** Neighbouring queues, among which a packet's 5-tuple chooses, so that a conversation stays in order. */
public record QueueGroup(int first, int count) implements Classifier {
    private static final long ODD_MULTIPLIER = 0x9e3779b97f4a7c15L;

    @Override
    public int queueOf(Packet packet) {
        return count == 1 ? first : first + (int) (((hash(packet.headers()) >>> 32) * count) >>> 32);
    }

    private static long hash(Headers headers) {
        long ports = ((long) headers.protocol << 40) ^ ((long) headers.sourcePort << 20) ^ headers.destinationPort;
        long addresses = stir(
                stir(stir(stir(0, headers.sourceHigh), headers.sourceLow), headers.destinationHigh),
                headers.destinationLow);
        return stir(stir(addresses, ports), 0);
    }

    private static long stir(long hash, long word) {
        long mixed = hash ^ word;
        mixed = (mixed ^ (mixed >>> 32)) * ODD_MULTIPLIER;
        return mixed ^ (mixed >>> 29);
    }
}
