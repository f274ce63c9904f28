package dev.tickwire.core.collections;

import static dev.tickwire.core.math.Cycles.NEVER;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgendaTest {
    /** Slots before and after the one in hand are brought forward during a visit, as stages wake each other. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 16, 17, 256, 257, 5000})
    void aVisitFindsWhatAScanFinds(int slots) {
        Random random = new Random(slots);
        Agenda agenda = new Agenda(slots);
        long[] cycles = new long[slots];
        Arrays.fill(cycles, NEVER);
        int visits = 0;
        for (long limit = 10; limit < 3000; limit += random.nextInt(20)) {
            for (int i = random.nextInt(4) == 0 ? slots : 1; i > 0; i--) {
                bringForward(agenda, cycles, random.nextInt(slots), limit - 10 + random.nextInt(100));
            }
            int slot = agenda.firstDue(limit);
            for (int scanned = 0; scanned < slots; scanned++) {
                if (cycles[scanned] < limit) {
                    assertThat(slot).isEqualTo(scanned);
                    cycles[slot] = random.nextBoolean() ? NEVER : limit + random.nextInt(100);
                    agenda.putOff(slot, cycles[slot]);
                    bringForward(agenda, cycles, random.nextInt(slots), limit - 5 + random.nextInt(100));
                    slot = agenda.nextDue(slot, limit);
                    visits++;
                }
            }
            assertThat(slot).isEqualTo(Agenda.NONE);
            assertThat(agenda.earliest()).isEqualTo(Arrays.stream(cycles).min().orElseThrow());
        }
        assertThat(visits).isGreaterThan(50);
    }

    private static void bringForward(Agenda agenda, long[] cycles, int slot, long cycle) {
        cycles[slot] = Math.min(cycles[slot], cycle);
        agenda.bringForward(slot, cycle);
    }
}
