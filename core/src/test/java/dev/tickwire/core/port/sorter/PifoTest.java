package dev.tickwire.core.port.sorter;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.packet.Packet;
import java.util.Comparator;
import java.util.Random;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PifoTest {
    private static final int QUEUES = 40;

    /** The ranks straddle the point at which a long wraps round. */
    private static final long BASE = Long.MAX_VALUE - 100;

    private static final Comparator<Packet> ORDER = Comparator.<Packet>comparingLong(packet -> packet.rank - BASE)
            .thenComparingLong(packet -> packet.admission);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void agreesWithASortedSet(boolean ranksRiseWithinAQueue) {
        Random random = new Random(1);
        Pifo pifo = new Pifo(QUEUES);
        TreeSet<Packet> model = new TreeSet<>(ORDER);
        long[] lastRank = new long[QUEUES];
        for (int step = 0; step < 20_000; step++) {
            int action = model.isEmpty() ? 0 : random.nextInt(step % 2000 < 1000 ? 8 : 12);
            if (action < 5) {
                Packet packet = new Packet();
                packet.queue = random.nextInt(QUEUES);
                packet.admission = step;
                lastRank[packet.queue] += random.nextInt(3);
                packet.rank = BASE + (ranksRiseWithinAQueue ? lastRank[packet.queue] : random.nextInt(200));
                pifo.add(packet);
                model.add(packet);
            } else if (action == 5) {
                assertThat(pifo.evict(pifo.lastInLine())).isSameAs(model.pollLast());
            } else if (action == 6) {
                int queue = model.first().queue;
                Packet last = model.descendingSet().stream()
                        .filter(p -> p.queue == queue)
                        .findFirst()
                        .orElseThrow();
                Packet evicted = pifo.evict(queue);
                assertThat(evicted.queue).isEqualTo(queue);
                assertThat(model.remove(ranksRiseWithinAQueue ? last : evicted)).isTrue();
            } else {
                assertThat(pifo.remove()).isSameAs(model.pollFirst());
            }
            assertThat(pifo.isEmpty()).isEqualTo(model.isEmpty());
        }
    }
}
