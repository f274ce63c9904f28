package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/**
 * Extended VirtualClock (Tufail, Jennes and Leduc 1999, section 2.1). An arrival adds L to its queue's backlog b, sets
 * the queue's rate to r = R·b·w / Σ b·w, and is stamped max(v, last stamp) + L/r, where v is the stamp of the packet
 * last started. b falls at departure. The weight w is the paper's quality index, and delays go as 1/w.
 *
 * <p>The paper does not say how to regulate less often. Here each queue counts its own arrivals, and one that had no
 * backlog is always regulated.
 */
final class ExVc extends SelfClocked implements BacklogWeighing {
    private static final Param<Long> REGULATE_EVERY = Param.integer(
                    "regulate_every", "A queue's rate is worked out anew at every n-th of its arrivals")
            .between(1, 1_000_000_000)
            .orElse("1");
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "ex-vc",
            "Extended VirtualClock: delays in inverse proportion to each queue's weight",
            List.of(REGULATE_EVERY),
            ExVc::new);

    private final int regulateEvery;
    private final double unitsPerByteOfPort;
    private final WeightedBacklog backlog;
    private final double[] unitsPerByte;
    private final int[] untilRegulation;
    private int queueOnWire;
    private int bytesOnWire;

    private ExVc(Settings settings, PortSpec port) {
        super(port);
        regulateEvery = settings.get(REGULATE_EVERY).intValue();
        unitsPerByteOfPort = tags.scale().unitsPerByte(port.rate()).doubleValue();
        backlog = new WeightedBacklog(port);
        unitsPerByte = new double[port.queues().size()];
        untilRegulation = new int[unitsPerByte.length];
    }

    @Override
    protected long rank(Packet packet, long now) {
        int queue = packet.queue;
        boolean wasEmpty = backlog.isEmpty(queue);
        backlog.add(queue, packet.size);
        if (wasEmpty || --untilRegulation[queue] == 0) {
            unitsPerByte[queue] = unitsPerByteOfPort / backlog.shareOf(queue);
            untilRegulation[queue] = regulateEvery;
        }
        packet.startTag = tags.catchUp(queue, virtualTime());
        long room = FinishTags.MAX_LEAD - (packet.startTag - virtualTime());
        packet.finishTag = tags.shift(queue, Math.min(room, Math.round(packet.size * unitsPerByte[queue])));
        return packet.finishTag;
    }

    @Override
    protected void started(Packet packet, long now) {
        super.started(packet, now);
        queueOnWire = packet.queue;
        bytesOnWire = packet.size;
    }

    @Override
    public void departed(long now) {
        backlog.add(queueOnWire, -bytesOnWire);
        bytesOnWire = 0;
    }

    @Override
    protected void withdrawn(Packet packet, long now) {
        super.withdrawn(packet, now);
        backlog.add(packet.queue, -packet.size);
    }

    @Override
    public void addBacklog(int queue, long bytes) {
        backlog.add(queue, bytes);
    }

    /** Its rates follow the backlog, so over other schedulers it must see every arrival. */
    @Override
    public boolean tagsBySize() {
        return false;
    }

    @Override
    public TagNames tagNames() {
        return tags.scale().names("", "stamp");
    }
}
