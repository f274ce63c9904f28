package dev.tickwire.core.collections;

/**
 * Gives the same order as {@link IndexedHeap}, but faster where new keys are mostly among the greater ones, as times
 * and tags are.
 *
 * <p>An entry that comes nearly in order joins a sorted run, and any other a heap. If that heap grows, only what will be
 * needed soon is kept in order: keys beyond a horizon lie in an unsorted pile. When nothing nearer is left, the horizon
 * moves on, and the entries that it passes are sorted all at once. An entry costs O(log n) on average, nearly all of it
 * in a plain scan of the pile.
 */
public final class LazyHeap {

    /** A heap is quicker than a pile below about this size. */
    private static final int FEW = 32;

    private final SortedRun run = new SortedRun();
    private final IndexedHeap heap = new IndexedHeap(0);
    private final UnsortedEntries pile = new UnsortedEntries();
    private final Buckets buckets = new Buckets();
    private final Entries passed = new Entries();
    private final Entries dealt = new Entries();

    /** Whether there is a horizon. If so, the run or the heap has an entry. */
    private boolean lazy;

    private long horizon;
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    /** The id with the least key. There must be one. */
    public int first() {
        return runLeads() ? run.id(0) : heap.first();
    }

    public long firstKey() {
        return runLeads() ? run.firstKey() : heap.firstKey();
    }

    /** Adds an id that is not there. */
    public void add(int id, long key, long tie) {
        size++;
        if (lazy && key - horizon > 0) {
            pile.add(id, key, tie);
        } else if (lazy || !run.offer(id, key, tie)) {
            heap.add(id, key, tie);
            if (!lazy && heap.size() > 2 * FEW) {
                becomeLazy();
            }
        }
    }

    /** Takes out the id with the least key, and returns it. There must be one. */
    public int removeFirst() {
        int id = runLeads() ? run.removeFirst() : heap.removeFirst();
        size--;
        refillIfSpent();
        return id;
    }

    /** Takes an id out, and returns whether it was there. */
    public boolean remove(int id) {
        if (pile.contains(id)) {
            pile.remove(id);
            size--;
            return true;
        }
        if (!heap.contains(id)) {
            run.moveAll(heap);
        }
        boolean found = heap.contains(id);
        heap.remove(id);
        size -= found ? 1 : 0;
        refillIfSpent();
        return found;
    }

    /** How many ids are already in order. Most of the next to come are among them. */
    public int foreseen() {
        return run.size();
    }

    /** One of the ids foreseen, the nearest being 0. */
    public int foresee(int index) {
        return run.id(index);
    }

    private boolean runLeads() {
        return heap.isEmpty() || (!run.isEmpty() && run.beginsBefore(heap.firstKey(), heap.firstTie()));
    }

    private void becomeLazy() {
        run.moveAll(heap);
        while (!heap.isEmpty()) {
            pile.add(heap.first(), heap.firstKey(), heap.firstTie());
            heap.removeFirst();
        }
        refill();
    }

    private void refillIfSpent() {
        if (lazy && size == pile.size()) {
            refill();
        }
    }

    private void refill() {
        lazy = pile.size() > FEW;
        if (!lazy) {
            pile.moveAll(heap);
            return;
        }
        passed.resize(0);
        horizon = pile.moveLeast(passed);
        buckets.deal(passed, horizon, dealt);
        for (int i = 0; i < dealt.size(); i++) {
            if (!run.offer(dealt.id(i), dealt.key(i), dealt.tie(i))) {
                heap.add(dealt.id(i), dealt.key(i), dealt.tie(i));
            }
        }
    }
}
