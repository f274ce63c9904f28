package dev.tickwire.core.math;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tickwire.core.packet.Packet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RationalAccumulatorTest {
    @Test
    void manyStepsEqualOneExactProduct() {
        Random random = new Random(1);
        for (int trial = 0; trial < 50; trial++) {
            Fraction step = Fraction.of(1 + (random.nextLong() >>> 24), 1 + (random.nextLong() >>> 26));
            RationalAccumulator pacer = new RationalAccumulator(step);
            long units = 0;
            for (int i = 0; i < 1000; i++) {
                int size = 1 + random.nextInt(Packet.MAX_SIZE);
                units += size;
                pacer.advance(size);
            }
            assertThat(pacer.value()).isEqualTo(step.times(units).floor());
            assertThat(pacer.ceiling()).isEqualTo(step.times(units).ceil());
        }
    }
}
