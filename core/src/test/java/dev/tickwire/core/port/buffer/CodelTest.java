package dev.tickwire.core.port.buffer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Packet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** CoDel's control law against RFC 8289, section 5.5. The target is 5 cycles and the interval 100. */
class CodelTest {
    private final Buffer buffer = new Buffer(List.of(BufferLimit.UNLIMITED));
    private final Dropper codel = Codel.TYPE
            .factory()
            .create(
                    Settings.of(Codel.TYPE.params(), Map.of("target", "5", "interval", "100")),
                    new Scope(buffer, Scope.WHOLE, 1, 10, 10, new RandomStream(1)));

    /** A packet leaves in each of these cycles after that wait, with a backlog behind it. Returns the cycles of the drops. */
    private List<Long> drops(long from, long until, long wait) {
        buffer.add(0, 1000, from);
        List<Long> drops = new ArrayList<>();
        Packet packet = new Packet();
        packet.size = 10;
        for (long now = from; now < until; now++) {
            packet.arrival = now - wait;
            Dropper.Verdict verdict = codel.leaving(packet, now);
            assertThat(verdict).isIn(Dropper.Verdict.PASS, Dropper.Verdict.DROP);
            if (verdict == Dropper.Verdict.DROP) {
                drops.add(now);
            }
        }
        return drops;
    }

    @Test
    void aWaitBelowTheTargetIsLeftAlone() {
        assertThat(drops(1000, 2000, 4)).isEmpty();
    }

    /**
     * Five drops take the count from 1 to 5, and the sixth is due in 421. A state that begins less than 16 intervals after
     * that starts with a count of 4, and so with a gap of 50.
     */
    @ParameterizedTest
    @CsvSource({"500, 50, 44", "1920, 50, 44", "1921, 100, 70"})
    void aDroppingStateSoonAfterTheLastResumesItsRate(long start, long firstGap, long secondGap) {
        assertThat(drops(0, 400, 5)).containsExactly(100L, 200L, 270L, 327L, 377L);
        assertThat(drops(400, start, 0)).isEmpty();
        long first = start + 100;
        assertThat(drops(start, start + 300, 5)).startsWith(first, first + firstGap, first + firstGap + secondGap);
    }

    @Test
    void whatIsResumedIsOnlyWhatTheLastStateAdded() {
        drops(0, 400, 5);
        drops(400, 500, 0);
        // The count goes from 4 to 6, so the next state starts with 2.
        assertThat(drops(500, 700, 5)).containsExactly(600L, 650L, 694L);
        drops(700, 800, 0);
        assertThat(drops(800, 1000, 5)).containsExactly(900L, 970L);
    }
}
