package dev.tickwire.core.collections;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountingSortTest {
    /** One key far from the rest puts all the others in one bucket. */
    @ParameterizedTest
    @CsvSource({"5, 0", "1000, 0", "1000000000, 0", "1000, 4000000000000000000", "3, 1000000"})
    void sortsAsTheJdksStableSortDoes(long span, long outlier) {
        Random random = new Random(span);
        CountingSort sort = new CountingSort();
        for (int size : new int[] {0, 1, 12, 13, 3000, 100}) {
            long[] keys = random.longs(size, 7, 7 + span).toArray();
            sort.clear();
            for (int index = 0; index < size; index++) {
                keys[index] += index == size / 2 ? outlier : 0;
                sort.add(keys[index], index);
            }
            sort.sort();
            assertThat(IntStream.range(0, size).map(sort::index).boxed().toList())
                    .isEqualTo(IntStream.range(0, size)
                            .boxed()
                            .sorted(Comparator.comparingLong(index -> keys[index]))
                            .toList());
            assertThat(IntStream.range(0, size)).allMatch(place -> sort.key(place) == keys[sort.index(place)]);
        }
    }
}
