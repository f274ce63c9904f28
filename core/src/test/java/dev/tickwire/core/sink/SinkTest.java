package dev.tickwire.core.sink;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.stats.TrafficMeter;
import dev.tickwire.core.testing.Made;
import dev.tickwire.core.testing.Run;
import dev.tickwire.core.testing.TestPort;
import dev.tickwire.core.testing.Testbed;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the sink measures behind a port of 1 B/cycle. */
class SinkTest {
    private final Testbed testbed = new Testbed();

    private Run run() {
        return run("");
    }

    private Run run(String keys) {
        return testbed.run(ends -> {
            OutputPort out = new TestPort(keys).build("out", ends);
            ends.feed(out);
            return List.of(out);
        });
    }

    @Test
    void delayRunsFromTheSourceToTheEndAndJitterIsItsMeanChange() {
        // The delays are 10, 30 and 5.
        testbed.flow("a").arrive(0, 10, 20).arrive(100, 5);
        TrafficMeter meter = run().delivered("a");
        assertThat(List.of(
                        meter.packets(),
                        meter.bytes(),
                        meter.delay().min(),
                        meter.delay().max()))
                .containsExactly(3L, 35L, 5L, 30L);
        assertThat(meter.delay().mean()).isEqualTo(15);
        assertThat(meter.jitter()).isEqualTo((20 + 25) / 2.0);
    }

    @Test
    void jitterComparesAMembersPacketsOnlyWithItsOwn() {
        // The first member's delays are 10 and 1, and the second's 20 and 2.
        testbed.flow("a").members(2).arrive(0, 10).arrive(100, 1);
        TrafficMeter meter = run().delivered("a");
        assertThat(meter.jitter()).isEqualTo((9 + 18) / 2.0);
        assertThat(meter.carriedBytes(1)).isEqualTo(11);
    }

    @ParameterizedTest
    @CsvSource({"9, 0", "10, 1", "19, 1", "20, 2"})
    void aRunCountsAPacketWhoseLastByteWasSentWithinIt(long cycles, long delivered) {
        testbed.duration(cycles).flow("a").arrive(0, 10, 10);
        assertThat(run().delivered("a").packets()).isEqualTo(delivered);
    }

    @Test
    void aPacketBornInTheWarmUpCountsOnlyTowardTheRate() {
        // They are delivered in cycles 10, 30 and 70.
        testbed.warmup(10).flow("a").arrive(0, 10).arrive(9, 20).arrive(10, 40);
        TrafficMeter meter = run().delivered("a");
        assertThat(List.of(meter.packets(), meter.bytes(), meter.delay().min())).containsExactly(1L, 40L, 60L);
        assertThat(meter.carriedBytes()).isEqualTo(20 + 40);
    }

    @Test
    void theRunEndsAsItsLastMeasuredPacketIsDelivered() {
        testbed.warmup(1).packets(3).flow("a").source("type: constant, rate: 2 B/cycle, size: 10 B");
        Run run = run();
        assertThat(run.cycles()).isEqualTo(40);
        assertThat(run.delivered("a").packets()).isEqualTo(3);
        assertThat(run.made()).extracting(Made::cycle).endsWith(35L);
    }

    @Test
    void itTakesNoMoreThanItsQuotaOfThoseThatComeTogether() {
        testbed.packets(2).flow("a").arrive(0, 1, 2, 4);
        assertThat(run("rate: 100 B/cycle").delivered("a").bytes()).isEqualTo(1 + 2);
    }
}
