package dev.tickwire.core.collections;

/**
 * Gives the same order as {@link IndexedHeap}, but in constant time where there are few entries, or their keys come
 * nearly in order or are spread about evenly, as tags are.
 *
 * <p>An entry joins a sorted run if that is cheap, and else a heap, so the worst case is O(log n). If many go to the
 * heap, only what will be needed soon is kept in order: later keys lie unsorted in a {@link Calendar}, and come to the
 * run when it is spent. The calendar is fitted to the keys anew whenever it ceases to spare the heap.
 */
public final class LazyHeap {
    /** The misses that it always takes before it considers fitting the calendar. */
    private static final int LEAST_TRIAL = 64;

    private static final int ADDITIONS_PER_MISS = 8;

    private final SortedRun run = new SortedRun();
    private final IndexedHeap heap = new IndexedHeap(0);
    private final Calendar calendar = new Calendar();

    /** Whether the calendar is in use. If so, the run has an entry, and all of its entries come before the calendar's. */
    private boolean lazy;

    private int size;

    /** In the present trial: the entries added, and those sent to the heap together with the empty pages turned. */
    private long additions;

    private long misses;
    private long trialMisses = LEAST_TRIAL;

    public boolean isEmpty() {
        return size == 0;
    }

    /** The id with the least key. There must be one. */
    public int first() {
        return runLeads() ? run.firstId() : heap.first();
    }

    public long firstKey() {
        return runLeads() ? run.firstKey() : heap.firstKey();
    }

    /** Adds an id that is not there. */
    public void add(int id, long key, long tie) {
        size++;
        additions++;
        boolean far = lazy && !calendar.hasPassed(key);
        if (!(far ? calendar.offer(id, key, tie) : run.offer(id, key, tie))) {
            spill(id, key, tie);
        }
    }

    /** Takes out the id with the least key, and returns it. There must be one. */
    public int removeFirst() {
        size--;
        if (!runLeads()) {
            return heap.removeFirst();
        }
        int id = run.removeFirst();
        if (lazy && run.isEmpty()) {
            refill();
        }
        return id;
    }

    /** Takes an id out, and returns whether it was there. */
    public boolean remove(int id) {
        if (!heap.contains(id)) {
            moveAllToHeap();
        }
        boolean found = heap.contains(id);
        heap.remove(id);
        size -= found ? 1 : 0;
        return found;
    }

    private boolean runLeads() {
        return heap.isEmpty()
                || (!run.isEmpty() && Keys.lead(run.firstKey(), run.firstTie(), heap.firstKey(), heap.firstTie()) < 0);
    }

    /** Takes an entry that the calendar gives up. */
    void addNear(int id, long key, long tie) {
        if (!run.offer(id, key, tie)) {
            heap.add(id, key, tie);
            misses++;
        }
    }

    private void refill() {
        lazy = !calendar.isEmpty();
        if (lazy) {
            int skipped = calendar.turnPage(this);
            misses += skipped;
            endTrialIfOver();
        }
    }

    private void spill(int id, long key, long tie) {
        heap.add(id, key, tie);
        misses++;
        endTrialIfOver();
    }

    /** A trial is longer after a fitting, so that fittings which do not help take a small share of the time. */
    private void endTrialIfOver() {
        if (misses > trialMisses) {
            boolean failed = ADDITIONS_PER_MISS * misses > additions;
            if (failed) {
                fitCalendar();
            }
            trialMisses = LEAST_TRIAL + (failed ? Math.min(2 * trialMisses + size, 64L * size) : size);
            additions = 0;
            misses = 0;
        }
    }

    private void fitCalendar() {
        moveAllToHeap();
        while (!heap.isEmpty()) {
            run.offer(heap.first(), heap.firstKey(), heap.firstTie());
            heap.removeFirst();
        }
        long middle = run.key(3 * size / 4) - run.key(size / 4);
        calendar.fit(size, run.firstKey(), middle > 0 ? middle : run.key(size - 1) - run.firstKey());
        while (!run.isEmpty()) {
            if (!calendar.offer(run.firstId(), run.firstKey(), run.firstTie())) {
                heap.add(run.firstId(), run.firstKey(), run.firstTie());
            }
            run.removeFirst();
        }
        calendar.turnPage(this);
        lazy = true;
    }

    private void moveAllToHeap() {
        while (!run.isEmpty()) {
            heap.add(run.firstId(), run.firstKey(), run.firstTie());
            run.removeFirst();
            if (run.isEmpty() && !calendar.isEmpty()) {
                calendar.turnPage(this);
            }
        }
        lazy = false;
    }
}
