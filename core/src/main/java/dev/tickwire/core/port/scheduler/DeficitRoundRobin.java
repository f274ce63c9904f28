package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Packet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Deficit round robin (Shreedhar and Varghese 1995). A queue gains its quantum when its turn begins, and sends while
 * its deficit covers its head packet. It leaves the round, and loses its deficit, when its last packet starts.
 */
final class DeficitRoundRobin extends RoundScheduler implements Recycling, Guarantees {
    static final Algorithm<Scheduler.Factory> TYPE = new Algorithm<>(
            "drr", "Deficit round robin, by each queue's quantum", List.of(Quanta.QUANTUM), (Recycling.Factory)
                    DeficitRoundRobin::new);

    private final PortSpec port;
    private final Quanta quanta;
    private long[] deficit;

    private DeficitRoundRobin(Settings settings, PortSpec port) {
        super(port);
        this.port = port;
        quanta = new Quanta(settings, port);
        deficit = new long[port.standingQueues()];
    }

    @Override
    public void addQueues(QueueRun run) {
        growTo(run.end());
        quanta.addQueues(run);
        deficit = Arrays.copyOf(deficit, run.end());
    }

    @Override
    public boolean isSpent(int queue) {
        return queues.isEmpty(queue);
    }

    @Override
    public Packet dequeue(long now) {
        for (int passed = 0; ; passed++) {
            if (passed == round.size() + 1) {
                skipEmptyRounds();
            }
            int queue = round.current();
            if (beginTurn()) {
                deficit[queue] += quanta.of(queue);
            }
            int size = headSize(queue);
            if (size <= deficit[queue]) {
                queues.head(queue).startTag = deficit[queue];
                deficit[queue] -= size;
                return take(queue, false);
            }
            endTurn();
        }
    }

    /** Small quanta can take many rounds to cover a packet. This goes at once through all that would send nothing. */
    private void skipEmptyRounds() {
        long rounds = Long.MAX_VALUE;
        for (int i = 0, queue = round.current(); i < round.size(); i++, queue = round.after(queue)) {
            rounds = Math.min(rounds, (headSize(queue) - deficit[queue] - 1) / quanta.of(queue));
        }
        for (int i = 0, queue = round.current(); i < round.size(); i++, queue = round.after(queue)) {
            deficit[queue] += rounds * quanta.of(queue);
        }
    }

    @Override
    void loseCredit(int queue) {
        deficit[queue] = 0;
    }

    /**
     * With n queues, quantum Q, and O the sum of the other quanta, the rate is C·Q/(Q + O). A packet starts within
     * (O·(1 + L/Q) + (n − 1)·L)/C of its time at that rate. Its own bytes, and those on the wire when its queue joined
     * the round, add 2L/C.
     */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        QueueSpec spec = port.queues().get(queue);
        Fraction own = Fraction.of(quanta.of(spec));
        Fraction others = quanta.ofAllBut(spec);
        Fraction rate = port.rate().times(own).dividedBy(own.plus(others));
        Fraction turns = Fraction.ONE.plus(Fraction.of(port.largestPacket()).dividedBy(own));
        return Optional.of(Guarantee.of(port, rate, 0, port.queues().size() + 1L)
                .later(others.times(turns).dividedBy(port.rate()))
                .strict());
    }

    @Override
    public long turnBytes(int queue) {
        return quanta.of(queue);
    }

    @Override
    public TagNames tagNames() {
        return new TagNames("deficit", "", 1);
    }
}
