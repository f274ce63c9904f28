package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import java.util.List;
import java.util.Optional;

/**
 * Cisco's Custom Queuing (Alborz 2002, section 2.7.3). In its turn a queue sends until its byte count, the quantum, is
 * reached or passed. The last packet goes whole, and no debt carries over.
 */
final class CustomQueuing extends RoundScheduler implements Guarantees {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "custom",
            "Cisco's Custom Queuing, with each queue's quantum as its byte count",
            List.of(Quanta.QUANTUM),
            CustomQueuing::new);

    private final PortSpec port;
    private final Quanta quanta;
    private long bytesLeft;

    private CustomQueuing(Settings settings, PortSpec port) {
        super(port);
        this.port = port;
        quanta = new Quanta(settings, port);
    }

    @Override
    public Packet dequeue(long now) {
        int queue = round.current();
        if (beginTurn()) {
            bytesLeft = quanta.of(queue);
        }
        queues.head(queue).startTag = bytesLeft;
        bytesLeft -= headSize(queue);
        return take(queue, bytesLeft <= 0);
    }

    /**
     * Between two turns, each of at least Q bytes, the others send at most O = Σ (their quantum + L − 1). So the rate is
     * C·Q/(Q + O). The latency is O/C, plus 2L/C for the packet's own bytes and those that were on the wire.
     */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        QueueSpec spec = port.queues().get(queue);
        Fraction own = Fraction.of(quanta.of(spec));
        Fraction others =
                quanta.ofAllBut(spec).plus(Fraction.of((port.queues().size() - 1L) * (port.largestPacket() - 1)));
        Fraction rate = port.rate().times(own).dividedBy(own.plus(others));
        return Optional.of(Guarantee.of(port, rate, 0, 2)
                .later(others.dividedBy(port.rate()))
                .strict());
    }

    @Override
    public long turnBytes(int queue) {
        return quanta.of(queue);
    }

    @Override
    public TagNames tagNames() {
        return new TagNames("bytes_left", "", 1);
    }
}
