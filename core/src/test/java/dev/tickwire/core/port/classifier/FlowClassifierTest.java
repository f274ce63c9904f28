package dev.tickwire.core.port.classifier;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.port.classifier.FlowClassifier.Entry;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FlowClassifierTest {
    @Test
    void membersHaveAQueueEachOrShareInRunsOrAllShareOne() {
        FlowClassifier classifier =
                new FlowClassifier(List.of(Entry.of(7, 4, 0, 4), Entry.of(199_999, 4, 4, 2), Entry.of(0, 4, 6, 1)));
        assertThat(IntStream.range(0, 4).map(member -> classifier.queueOf(7, member)))
                .containsExactly(0, 1, 2, 3);
        assertThat(IntStream.range(0, 4).map(member -> classifier.queueOf(199_999, member)))
                .containsExactly(4, 4, 5, 5);
        assertThat(IntStream.range(0, 4).map(member -> classifier.queueOf(0, member)))
                .containsExactly(6, 6, 6, 6);
    }

    @Test
    void theMembersThatPassTakeTheQueuesInOrder() {
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            List<Entry> entries = new ArrayList<>();
            List<BitSet> sets = new ArrayList<>();
            int queues = 0;
            for (int flow : random.ints(0, 5000)
                    .distinct()
                    .limit(1 + random.nextInt(30))
                    .toArray()) {
                BitSet passing = new BitSet();
                random.ints(1 + random.nextInt(100), 0, 1 + random.nextInt(200)).forEach(passing::set);
                entries.add(new Entry(flow, queues, 1, passing));
                sets.add(passing);
                queues += passing.cardinality();
            }
            FlowClassifier classifier = new FlowClassifier(entries);
            int[] found = IntStream.range(0, entries.size())
                    .flatMap(i -> sets.get(i).stream()
                            .map(member -> classifier.queueOf(entries.get(i).flow(), member)))
                    .toArray();
            assertThat(found).isEqualTo(IntStream.range(0, queues).toArray());
        }
    }
}
