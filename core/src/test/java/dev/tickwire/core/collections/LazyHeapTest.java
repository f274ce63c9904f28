package dev.tickwire.core.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LazyHeapTest {

    private static final int IDS = 2000;

    /** How far beyond the last key taken a new one lies. */
    enum Leads {
        EVEN(random -> random.nextInt(1_000_000)),
        ALL_EQUAL(random -> 0),
        A_FEW_VALUES(random -> 1000L * random.nextInt(4)),
        SOME_BEHIND(random -> random.nextInt(1000) - 300),
        OF_EVERY_MAGNITUDE(random -> random.nextLong() >>> random.nextInt(8, 64)),
        IN_TIGHT_CLUSTERS(random -> ((long) random.nextInt(3) << 40) + random.nextInt(50));

        private final ToLongFunction<Random> draw;

        Leads(ToLongFunction<Random> draw) {
            this.draw = draw;
        }
    }

    private record Entry(int id, long key, long tie) {}

    private final LazyHeap heap = new LazyHeap();
    private final TreeSet<Entry> sorted =
            new TreeSet<>(Comparator.comparingLong(Entry::key).thenComparingLong(Entry::tie));
    private final Map<Integer, Entry> byId = new HashMap<>();

    /** The heap sees keys moved so that they wrap round during the test. It fills and drains several times. */
    @ParameterizedTest
    @EnumSource
    void theOrderIsThatOfASortedSet(Leads leads) {
        fillAndDrain(leads, 200);
    }

    /** Taking an id out ends the use of the calendar for a while, so here that is rare. */
    @ParameterizedTest
    @EnumSource
    void theOrderHoldsWhileTheCalendarIsInUse(Leads leads) {
        fillAndDrain(leads, 20_000);
    }

    private void fillAndDrain(Leads leads, int stepsPerRemoval) {
        Random random = new Random(leads.name().hashCode());
        long offset = Long.MAX_VALUE - 500;
        long lastKey = 0;
        for (int step = 0; step < 60_000; step++) {
            int id = random.nextInt(IDS);
            boolean filling = step / 6000 % 2 == 0;
            if (random.nextInt(stepsPerRemoval) == 0) {
                assertThat(heap.remove(id)).isEqualTo(forget(id));
            } else if (random.nextInt(10) < (filling ? 8 : 3)) {
                Entry entry = new Entry(id, lastKey + leads.draw.applyAsLong(random), random.nextLong() >>> 2);
                if (byId.putIfAbsent(id, entry) == null) {
                    sorted.add(entry);
                    heap.add(id, entry.key + offset, entry.tie);
                }
            } else if (!sorted.isEmpty()) {
                Entry least = sorted.first();
                assertThat(new long[] {heap.firstKey() - offset, heap.first(), heap.removeFirst()})
                        .containsExactly(least.key, least.id, least.id);
                forget(least.id);
                lastKey = least.key;
            }
            assertThat(heap.isEmpty()).isEqualTo(sorted.isEmpty());
        }
    }

    private boolean forget(int id) {
        Entry entry = byId.remove(id);
        return entry != null && sorted.remove(entry);
    }
}
