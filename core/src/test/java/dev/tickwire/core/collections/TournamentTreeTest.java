package dev.tickwire.core.collections;

import static dev.tickwire.core.math.Cycles.NEVER;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TournamentTreeTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, 13, 64, 100})
    void theFirstSlotIsWhatAScanFinds(int slots) {
        compareWithScan(new TournamentTree(slots), slots, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 100})
    void takesCyclesTooLateToShareAWordWithTheirSlot(int slots) {
        compareWithScan(new TournamentTree(slots), slots, 1L << 60);
    }

    /**
     * Most changes move the first slot on, as a run does, and the others change any slot. Stretches in which many slots
     * share a cycle alternate with stretches in which few do.
     */
    private static void compareWithScan(TournamentTree agenda, int slots, long firstCycle) {
        Random random = new Random(slots);
        long[] cycles = new long[slots];
        Arrays.fill(cycles, NEVER);
        int first = 0;
        long now = firstCycle;
        for (int i = 0; i < 30_000; i++) {
            int slot = random.nextInt(4) > 0 ? first : random.nextInt(slots);
            now = cycles[first] == NEVER ? now : cycles[first];
            long lead = random.nextInt(50) == 0 ? -1 : random.nextInt(i / 6000 % 2 == 0 ? 3 : 1000);
            cycles[slot] = random.nextInt(8) == 0 ? NEVER : Math.max(0, now + lead);
            agenda.set(slot, cycles[slot]);

            first = 0;
            for (int other = 1; other < slots; other++) {
                first = cycles[other] < cycles[first] ? other : first;
            }
            assertThat(agenda.earliest()).isEqualTo(cycles[first]);
            assertThat(agenda.first()).isEqualTo(first);
        }
    }
}
