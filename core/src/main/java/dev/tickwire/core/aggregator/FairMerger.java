package dev.tickwire.core.aggregator;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.collections.TournamentTree;
import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Cobb's fair aggregators, as Pehlivanlı 2015 describes them in section 4.1.1.1. The basic one serves its inputs by
 * VirtualClock stamps on a line of their summed reservations; a packet goes whole when its turn begins. The greedy one
 * lifts that limit while all inputs exceed their rates, which is read as: while every input has a packet waiting, its
 * own clock jumps to the next turn.
 */
final class FairMerger implements Merger {
    static final Algorithm<Factory> BASIC = new Algorithm<>(
            "basic",
            "Cobb's basic fair aggregator: the output is held to the sum of the reservations",
            List.of(),
            (settings, portRate) -> new Fair(false));
    static final Algorithm<Factory> GREEDY = new Algorithm<>(
            "greedy",
            "Cobb's greedy fair aggregator: as basic, but unlimited while every input has a packet",
            List.of(),
            (settings, portRate) -> new Fair(true));

    private record Fair(boolean greedy) implements Design {
        @Override
        public Merger newMerger(List<Input> inputs) {
            return new FairMerger(inputs, greedy);
        }

        @Override
        public boolean keepsReservations() {
            return true;
        }

        @Override
        public Fraction delayBound(Input input, List<Input> inputs) {
            return input.packetTime().plus(Input.sum(inputs).packetTime());
        }

        /** Stamps are compared in whole cycles, which can cost one more. */
        @Override
        public List<Promise> promises(List<Input> inputs) {
            List<Input> sum = List.of(Input.sum(inputs));
            Map<Input, Promise> known = new HashMap<>();
            return inputs.stream()
                    .map(each -> known.computeIfAbsent(each, input -> {
                        double latency = delayBound(input, sum).doubleValue() + 1;
                        return new Promise(input.reserve(), latency, latency);
                    }))
                    .toList();
        }

        @Override
        public boolean paces() {
            return !greedy;
        }
    }

    private final boolean greedy;
    private final RationalAccumulator[] stamps;
    private final PacketQueues queues;
    private final TournamentTree headStamps;
    private final RationalAccumulator lineFree;

    /** How far its own clock has jumped ahead of the cycle. */
    private long lead;

    private int emptyInputs;

    private FairMerger(List<Input> inputs, boolean greedy) {
        this.greedy = greedy;
        Map<Fraction, RationalAccumulator> likes = new HashMap<>();
        stamps = inputs.stream()
                .map(input -> new RationalAccumulator(likes.computeIfAbsent(input.reserve(), FairMerger::pacer)))
                .toArray(RationalAccumulator[]::new);
        queues = new PacketQueues(stamps.length);
        headStamps = new TournamentTree(stamps.length);
        lineFree = pacer(Input.sum(inputs).reserve());
        emptyInputs = stamps.length;
    }

    private static RationalAccumulator pacer(Fraction rate) {
        return new RationalAccumulator(Fraction.ONE.dividedBy(rate));
    }

    @Override
    public void add(int input, Packet packet, long now) {
        stamps[input].catchUpTo(now + lead);
        packet.rank = stamps[input].advance(packet.size);
        if (queues.add(input, packet)) {
            headStamps.set(input, packet.rank);
            emptyInputs--;
        }
    }

    @Override
    public long nextCycle(long now) {
        if (emptyInputs == stamps.length) {
            return NEVER;
        }
        return greedy && emptyInputs == 0 ? now : Math.max(now, lineFree.value() - lead);
    }

    @Override
    public Packet take(long now) {
        int input = headStamps.first();
        Packet packet = queues.remove(input);
        if (queues.isEmpty(input)) {
            headStamps.set(input, NEVER);
            emptyInputs++;
        } else {
            headStamps.set(input, queues.head(input).rank);
        }
        lead = lineFree.catchUpTo(now + lead) - now;
        lineFree.advance(packet.size);
        return packet;
    }
}
