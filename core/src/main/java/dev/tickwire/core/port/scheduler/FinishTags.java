package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.Packet;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Each queue's last finish tag, and the rule that fair schedulers share: S = max(F, v), then F = S + L/r. Tags wrap
 * round, and are kept close enough to virtual time v for any two to be compared.
 */
final class FinishTags {
    /** No tag gets further ahead of virtual time than this. */
    static final long MAX_LEAD = 1L << 60;

    /** A tag this far behind virtual time is brought forward, before wrapping round can make it seem ahead. */
    private static final long STALE = 1L << 61;

    private static final int TAG = 0;
    private static final int REMAINDER = 1;
    private static final int ERA = 2;
    private static final int WORDS = 3;

    /** What the queues of one run pay. The pacer does the arithmetic for each in turn. */
    private record Price(RationalAccumulator pacer, double roughly, boolean perPacket) {}

    private final TagScale scale;
    private final Function<QueueSpec, Price> priceOf;
    private Price[] prices;

    /** Three values for each queue, side by side. */
    private long[] tags;

    /** Counts the resets, from 1. A tag of an earlier era is forgotten. */
    private long era = 1;

    private long sweptAt;

    /** Charges each queue at the given rate: for a packet's bytes, or for the packet if the rate is in packets. */
    FinishTags(PortSpec port, TagScale scale, Function<QueueSpec, Rate> rateOf) {
        this.scale = scale;
        priceOf = queue -> {
            Rate rate = rateOf.apply(queue);
            Fraction dearest = Fraction.of(MAX_LEAD / (rate.inPackets() ? 1 : Math.max(1, port.largestPacket())));
            Fraction cost = scale.unitsPerByte(rate.perCycle()).min(dearest);
            return new Price(new RationalAccumulator(cost), cost.doubleValue(), rate.inPackets());
        };
        prices = new Price[port.standingQueues()];
        tags = new long[WORDS * prices.length];
        port.standingRuns().forEach(this::price);
    }

    private void price(QueueRun run) {
        Arrays.fill(prices, run.first(), run.end(), priceOf.apply(run.spec()));
    }

    void addQueues(QueueRun run) {
        prices = Arrays.copyOf(prices, run.end());
        tags = Arrays.copyOf(tags, WORDS * run.end());
        price(run);
    }

    /** Tags in virtual time, for queues with these rates in bytes per cycle. */
    static FinishTags byRate(PortSpec port, Function<QueueSpec, Fraction> rateOf) {
        List<Fraction> costs = port.runs().stream()
                .map(run -> Fraction.ONE.dividedBy(rateOf.apply(run.spec())))
                .toList();
        return new FinishTags(port, TagScale.fine(port.rate(), costs), queue -> new Rate(rateOf.apply(queue), false));
    }

    /** Tags in virtual time, for queues that divide the port's rate by weight. */
    static FinishTags byWeight(PortSpec port) {
        return byRate(port, new WeightShares(port)::rateOf);
    }

    TagScale scale() {
        return scale;
    }

    /** Tags a packet with S = max(F, v) and F = S + L/r. */
    void stamp(Packet packet, long virtualTime) {
        catchUp(packet.queue, virtualTime);
        stampBehindLast(packet, virtualTime);
    }

    /** Tags a packet with S = F and F = S + L/r. */
    void stampBehindLast(Packet packet, long virtualTime) {
        packet.startTag = last(packet.queue);
        packet.finishTag = charge(packet.queue, packet.size, virtualTime);
    }

    long last(int queue) {
        return tags[WORDS * queue + TAG];
    }

    /** Whether the queue has had a tag since the last reset. */
    boolean isInUse(int queue) {
        return tags[WORDS * queue + ERA] == era;
    }

    /** Whether the queue's tag no longer matters at this virtual time. */
    boolean isBehind(int queue, long virtualTime) {
        return !isInUse(queue) || last(queue) - virtualTime < 0;
    }

    /** F = max(F, v), which it returns. */
    long catchUp(int queue, long virtualTime) {
        if (isBehind(queue, virtualTime)) {
            tags[WORDS * queue + ERA] = era;
            set(queue, virtualTime, 0);
        }
        return last(queue);
    }

    /** F = F + L/r, which it returns. */
    long charge(int queue, int size, long virtualTime) {
        Price price = prices[queue];
        RationalAccumulator tag = price.pacer;
        tag.resume(last(queue), tags[WORDS * queue + REMAINDER]);
        if (tag.advance(price.perPacket ? 1 : size) - virtualTime > MAX_LEAD) {
            tag.restartAt(virtualTime + MAX_LEAD);
        }
        set(queue, tag.value(), tag.remainder());
        return tag.value();
    }

    /** L/r, in units. */
    double cost(int queue, int size) {
        Price price = prices[queue];
        return price.perPacket ? price.roughly : price.roughly * size;
    }

    /** Moves F by that many units, either way, and returns it. */
    long shift(int queue, long units) {
        set(queue, last(queue) + units, 0);
        return last(queue);
    }

    /** Takes back the charge for a packet that will not be sent. */
    void refund(int queue, Packet packet) {
        shift(queue, packet.startTag - packet.finishTag);
    }

    /** Must follow virtual time as it advances, so that a long-idle queue's tag stays behind it. */
    void keepUpWith(long virtualTime) {
        if (virtualTime - sweptAt > STALE) {
            sweptAt = virtualTime;
            for (int queue = 0; queue < prices.length; queue++) {
                if (isInUse(queue)) {
                    catchUp(queue, virtualTime - STALE);
                }
            }
        }
    }

    /** Forgets every tag. Virtual time goes on from the given value. */
    void reset(long virtualTime) {
        era++;
        sweptAt = virtualTime;
    }

    private void set(int queue, long tag, long remainder) {
        tags[WORDS * queue + TAG] = tag;
        tags[WORDS * queue + REMAINDER] = remainder;
    }
}
