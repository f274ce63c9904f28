package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.collections.IndexedHeap;
import dev.tickwire.core.conditioner.TokenBucket;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.MetricSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps queues within their {@code max_rate}, by the rule of the ceil bucket in Linux's HTB. The bucket starts full,
 * and only its sign is tested: a packet may start unless the bucket is in debt, and then costs its size. A queue whose
 * bucket is in debt when its packet has left is held until the debt is paid.
 */
public final class Ceilings extends ForwardingScheduler {
    /** A queue is said to be overloaded if it is offered this much of its ceiling, and that many packets too many. */
    private static final double OVERLOAD = 1.05;

    private static final int EXCESS_PACKETS = 32;

    /** One queue's bucket, and the next one on the way to the root. */
    private static final class Bucket {
        final Ceiling ceiling;
        final int id;
        final int leaf;
        final TokenBucket tokens;
        final @Nullable Bucket above;
        long offeredBytes;
        long lastOffer;

        Bucket(Ceiling ceiling, int id, int leaf, TokenBucket tokens, @Nullable Bucket above) {
            this.ceiling = ceiling;
            this.id = id;
            this.leaf = leaf;
            this.tokens = tokens;
            this.above = above;
        }
    }

    private final HierarchicalScheduler root;
    private final int largestPacket;
    private final List<Bucket> buckets = new ArrayList<>();

    /** By leaf: the lowest bucket that its packets are charged to. */
    private final @Nullable Bucket[] lowest;

    /** The buckets in debt, by the cycle in which they are out of it. */
    private final IndexedHeap releases = new IndexedHeap(0);

    /** The packet last dequeued is charged when it has left, since a dropper may yet discard it. */
    private @Nullable Bucket toCharge;

    private int bytesToCharge;
    private long started;

    public Ceilings(HierarchicalScheduler root, List<Ceiling> ceilings, int largestPacket) {
        super(root);
        this.root = root;
        this.largestPacket = largestPacket;
        lowest = new Bucket[root.leaves().count()];
        ceilings.stream().sorted(Comparator.comparingInt(Ceiling::depth)).forEach(this::addBuckets);
    }

    private void addBuckets(Ceiling ceiling) {
        TokenBucket like = new TokenBucket(ceiling.rate(), ceiling.burstBytes());
        for (int leaf = ceiling.firstLeaf(); ceiling.covers(leaf); leaf += ceiling.leavesEach()) {
            Bucket bucket = new Bucket(ceiling, buckets.size(), leaf, new TokenBucket(like), lowest[leaf]);
            buckets.add(bucket);
            Arrays.fill(lowest, leaf, leaf + ceiling.leavesEach(), bucket);
        }
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        noteOffer(packet, now);
        return root.enqueue(packet, now);
    }

    @Override
    public void turnedAway(Packet packet, long now) {
        noteOffer(packet, now);
        root.turnedAway(packet, now);
    }

    private void noteOffer(Packet packet, long now) {
        releaseUpTo(now);
        for (Bucket bucket = lowest[packet.queue]; bucket != null && packet.measured(); bucket = bucket.above) {
            bucket.offeredBytes += packet.size;
            bucket.lastOffer = now;
        }
    }

    @Override
    public @Nullable Packet dequeue(long now) {
        releaseUpTo(now);
        Packet packet = root.dequeue(now);
        if (packet != null) {
            toCharge = lowest[packet.queue];
            bytesToCharge = packet.size;
            started = now;
        }
        return packet;
    }

    @Override
    public long notBefore() {
        return releases.isEmpty() ? Cycles.NEVER : releases.firstKey();
    }

    @Override
    public void discarded(Packet packet) {
        toCharge = null;
    }

    @Override
    public void departed(long now) {
        releaseUpTo(now);
        for (; toCharge != null; toCharge = toCharge.above) {
            toCharge.tokens.take(bytesToCharge, started);
            long paid = toCharge.tokens.whenHolding(0, now);
            if (paid > now) {
                root.hold(toCharge.leaf, toCharge.ceiling.depth(), now);
                releases.add(toCharge.id, paid, toCharge.id);
            }
        }
        root.departed(now);
    }

    @Override
    public void idle(long now) {
        root.idle(now);
    }

    /** Each release is dated to its own cycle, so it does not matter when the port next calls. */
    private void releaseUpTo(long now) {
        while (notBefore() <= now) {
            long cycle = releases.firstKey();
            Bucket bucket = buckets.get(releases.removeFirst());
            root.release(bucket.leaf, bucket.ceiling.depth(), cycle);
        }
    }

    /** A bucket that overflows while its queue waits for others costs it service, so no rate is sure under one. */
    @Override
    public Optional<Guarantee> guarantee(int queue) {
        return lowest[queue] == null ? root.guarantee(queue) : Optional.empty();
    }

    @Override
    public Optional<Pool> pool() {
        return root.pool()
                .filter(pool ->
                        buckets.stream().noneMatch(bucket -> pool.holdsQueue().test(bucket.leaf)));
    }

    @Override
    public void report(MetricSink report) {
        root.report(report);
        Ceiling warned = null;
        for (Bucket bucket : buckets) {
            long cycles = bucket.lastOffer + 1 - (report.end() - report.measuredCycles());
            double allowed = bucket.ceiling.rate().doubleValue() * (double) cycles;
            double slack = (double) bucket.ceiling.burstBytes() + (double) EXCESS_PACKETS * largestPacket;
            if (cycles > 0
                    && (double) bucket.offeredBytes > Math.max(OVERLOAD * allowed, allowed + slack)
                    && !bucket.ceiling.equals(warned)) {
                warned = bucket.ceiling;
                report.warn(String.format(
                        Locale.ROOT,
                        "queue %s was offered %.0f%% of its `max_rate`, so the excess waited or was dropped",
                        Names.quote(warned.name()),
                        100 * (double) bucket.offeredBytes / allowed));
            }
        }
    }
}
