package dev.tickwire.core.conditioner;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.Colour;
import java.util.List;

/**
 * The frame-based generic cell rate algorithm (Tufail, Jennes and Leduc 1999, section 3.2), in its virtual scheduling
 * form. A frame is judged whole, when it arrives: it conforms if it comes no more than the tolerance before the
 * theoretical arrival time, which then moves on by all of its cells.
 */
final class Gcra implements Policer.Meter {
    private static final int MAX_CELL = 1 << 16;
    private static final Param<Rate> RATE =
            Param.rate("rate", "The sustained rate").between(1e-11, 1e9);
    private static final Param<Long> TOLERANCE = Param.time("tolerance", "How early a packet may come");
    private static final Param<Long> CELL = Param.size("cell", "A packet is charged for whole cells of this size")
            .between(1, MAX_CELL)
            .orElse("1 B");

    static final Algorithm<Policer.Factory> TYPE = Marking.twoColours(
            "gcra",
            "Frame-based GCRA: a packet is in profile unless it comes too early",
            List.of(RATE, TOLERANCE, CELL),
            (settings, meanSize) -> {
                int cell = settings.get(CELL).intValue();
                long tolerance = settings.get(TOLERANCE);
                RationalAccumulator like = new RationalAccumulator(
                        Fraction.of(cell).dividedBy(settings.get(RATE).bytesPerCycle(meanSize)));
                return () -> new Gcra(new RationalAccumulator(like), tolerance, cell);
            });

    private final RationalAccumulator theoreticalArrival;
    private final long toleranceCycles;
    private final int cellBytes;

    private Gcra(RationalAccumulator theoreticalArrival, long toleranceCycles, int cellBytes) {
        this.theoreticalArrival = theoreticalArrival;
        this.toleranceCycles = toleranceCycles;
        this.cellBytes = cellBytes;
    }

    @Override
    public Colour measure(int size, Colour incoming, long now) {
        if (incoming != Colour.GREEN || theoreticalArrival.value() - now > toleranceCycles) {
            return Colour.RED;
        }
        theoreticalArrival.catchUpTo(now);
        theoreticalArrival.advance((size + cellBytes - 1) / cellBytes);
        return Colour.GREEN;
    }
}
