package dev.tickwire.core.collections;

import dev.tickwire.core.math.RandomStream;
import java.util.Arrays;

/** Entries in no order. Any can be added, found or taken out in constant time. */
final class UnsortedEntries {

    private static final int SMALL_SHARE = 256;

    /** There is a limit, since equal keys cannot be parted. */
    private static final int RETRIES = 2;

    private final Entries entries = new Entries();
    private final RandomStream random = new RandomStream(0);

    /** By id. A place counts only if the entry there has that id, so none is ever cleared. */
    private int[] places = {};

    private int[] chosen = {};

    int size() {
        return entries.size();
    }

    boolean contains(int id) {
        return id < places.length && places[id] < entries.size() && entries.id(places[id]) == id;
    }

    void add(int id, long key, long tie) {
        if (id >= places.length) {
            places = Arrays.copyOf(places, 2 * id + 1);
        }
        places[id] = entries.size();
        entries.add(id, key, tie);
    }

    /** Takes out an id that is there. */
    void remove(int id) {
        removeAt(places[id]);
    }

    /**
     * Moves out some of the least entries, about n / log n of them, and returns the greatest key moved. The pile must not
     * be empty.
     */
    long moveLeast(Entries target) {
        long key = lowerKey(entries.key(random.nextInt(size())));
        int count = choose(key);
        // A rare large share would make arrays grow long after all else has stopped allocating.
        for (int retry = 0; retry < RETRIES && count > Math.max(SMALL_SHARE, size() / 4); retry++) {
            key = lowerKey(key);
            count = choose(key);
        }
        for (int i = 0; i < count; i++) {
            target.add(entries.id(chosen[i]), entries.key(chosen[i]), entries.tie(chosen[i]));
        }
        for (int i = count - 1; i >= 0; i--) {
            removeAt(chosen[i]);
        }
        return key;
    }

    void moveAll(IndexedHeap target) {
        entries.moveAll(target);
    }

    /** The least of a key and about log n others drawn at random. */
    private long lowerKey(long key) {
        long least = key;
        for (int left = size() >> 3; left > 0; left >>= 1) {
            least = Keys.lesser(least, entries.key(random.nextInt(size())));
        }
        return least;
    }

    /** Writes down every place but counts only the right ones, since a branch here could not be predicted. */
    private int choose(long key) {
        if (chosen.length < size()) {
            chosen = new int[2 * size()];
        }
        int count = 0;
        for (int place = 0; place < size(); place++) {
            chosen[count] = place;
            count += (int) (~(key - entries.key(place)) >>> 63);
        }
        return count;
    }

    private void removeAt(int place) {
        int last = size() - 1;
        entries.set(place, entries, last);
        places[entries.id(place)] = place;
        entries.resize(last);
    }
}
