package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.port.sorter.Sorter;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.Int2IntHashMap;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Gives a flow a queue of the scheduler's when a packet needs one, and takes it back once it is spent. The scheduler's
 * state then grows with the flows that are active, and stays in the cache. The order of service does not change.
 */
public final class QueuePool extends ForwardingScheduler {
    /** Fewer queues than this stay in the cache anyway. */
    private static final int LEAST_QUEUES = 1 << 14;

    /** Each run has its own stock, and the scheduler's state is copied whenever one grows. */
    private static final int MOST_RUNS = 64;

    private static final int FIRST_QUEUES = 16;
    private static final int NONE = -1;

    /** The scheduler's queues for one run of the port's. */
    private record Stock(QueueRun run, IntArrayList all, IntArrayList free) {}

    private final Recycling scheduler;
    private final int[] firstOfRun;
    private final List<Stock> stocks;

    /** From the port's number of a queue to the scheduler's, and back. */
    private final Int2IntHashMap lent = new Int2IntHashMap(NONE);

    private final IntArrayList borrowers = new IntArrayList();

    QueuePool(Recycling.Factory factory, Settings settings, PortSpec port) {
        this(factory.create(settings, port.withQueuesOnDemand()), port.runs());
    }

    private QueuePool(Recycling scheduler, List<QueueRun> runs) {
        super(scheduler);
        this.scheduler = scheduler;
        firstOfRun = runs.stream().mapToInt(QueueRun::first).toArray();
        stocks = runs.stream()
                .map(run -> new Stock(run, new IntArrayList(), new IntArrayList()))
                .toList();
    }

    /** Makes a scheduler, behind a pool if it can have one and that pays. No queue may be holdable. */
    public static Scheduler create(Scheduler.Factory factory, Settings settings, PortSpec port) {
        return factory instanceof Recycling.Factory recycling
                        && port.sorters().equals(Sorter.Factory.EXACT)
                        && port.queues().size() >= LEAST_QUEUES
                        && port.runs().size() <= MOST_RUNS
                ? new QueuePool(recycling, settings, port)
                : factory.create(settings, port);
    }

    @Override
    public boolean enqueue(Packet packet, long now) {
        int borrower = packet.queue;
        int queue = lent.get(borrower);
        packet.queue = queue == NONE ? lend(borrower) : queue;
        boolean admitted = scheduler.enqueue(packet, now);
        packet.queue = borrower;
        return admitted;
    }

    private int lend(int borrower) {
        int found = Arrays.binarySearch(firstOfRun, borrower);
        Stock stock = stocks.get(found < 0 ? -found - 2 : found);
        if (stock.free.isEmpty()) {
            restock(stock);
        }
        int queue = stock.free.popInt();
        lent.put(borrower, queue);
        borrowers.setInt(queue, borrower);
        return queue;
    }

    /** Takes back the spent queues, and makes more unless half were, so that this costs O(1) for each queue lent. */
    private void restock(Stock stock) {
        for (int i = 0; i < stock.all.size(); i++) {
            int queue = stock.all.getInt(i);
            if (scheduler.isSpent(queue)) {
                lent.remove(borrowers.getInt(queue));
                stock.free.addInt(queue);
            }
        }
        int made = stock.all.size();
        if (2 * stock.free.size() <= made) {
            int count = Math.min(Math.max(FIRST_QUEUES, made), stock.run.count() - made);
            scheduler.addQueues(new QueueRun(stock.run.spec(), borrowers.size(), count));
            for (int i = 0; i < count; i++) {
                stock.all.addInt(borrowers.size());
                stock.free.addInt(borrowers.size());
                borrowers.addInt(NONE);
            }
        }
    }

    /** How many queues it has had the scheduler make. */
    int queuesMade() {
        return borrowers.size();
    }

    @Override
    public @Nullable Packet dequeue(long now) {
        return scheduler.dequeue(now);
    }

    @Override
    public void departed(long now) {
        scheduler.departed(now);
    }

    @Override
    public void idle(long now) {
        scheduler.idle(now);
    }

    @Override
    public @Nullable Packet evict(int queue, long now) {
        return super.evict(lent.get(queue), now);
    }

    @Override
    public int lastInLine() {
        int queue = super.lastInLine();
        return queue < 0 ? queue : borrowers.getInt(queue);
    }
}
