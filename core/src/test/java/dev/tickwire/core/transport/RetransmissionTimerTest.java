package dev.tickwire.core.transport;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** RFC 6298, sections 2 and 5. */
class RetransmissionTimerTest {
    private final RetransmissionTimer timer =
            new RetransmissionTimer(new TcpOptions.Timeouts(1000, 10, 3000, 5, TcpOptions.Floor.VARIANCE));

    private long timeout() {
        timer.restart(7);
        return timer.deadline() - 7;
    }

    @Test
    void eachSampleMovesTheVariationByAQuarterAndTheMeanByAnEighth() {
        timer.sample(160);
        assertThat(timeout()).isEqualTo(160 + 4 * 80);
        timer.sample(320);
        assertThat(timeout()).isEqualTo(180 + 4 * 100);
        timer.sample(100);
        assertThat(timeout()).isEqualTo(170 + 4 * 95);
        assertThat(timer.smoothedRtt()).isEqualTo(170);
    }

    @Test
    void itDoublesUpToItsLimitAndStartsAfreshForANewConnection() {
        timer.sample(300);
        timer.backOff();
        assertThat(timeout()).isEqualTo(1800);
        timer.backOff();
        assertThat(timeout()).isEqualTo(3000);
        timer.reset();
        assertThat(timeout()).isEqualTo(1000);
    }
}
