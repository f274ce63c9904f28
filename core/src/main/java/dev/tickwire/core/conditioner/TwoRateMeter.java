package dev.tickwire.core.conditioner;

import static dev.tickwire.core.conditioner.SingleRateMeter.CBS;
import static dev.tickwire.core.conditioner.SingleRateMeter.CIR;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Colour;
import java.util.List;
import java.util.function.Supplier;

/** The two rate three colour marker (RFC 2698): red above the peak rate, else yellow above the committed rate. */
final class TwoRateMeter implements Policer.Meter {
    private static final Param<Rate> PIR =
            Param.rate("pir", "The peak information rate").between(1e-11, 1e9);
    private static final Param<Long> PBS =
            Param.size("pbs", "The peak burst size").between(1, TokenBucket.MAX_DEPTH);

    static final Algorithm<Policer.Factory> TYPE = Marking.threeColours(
            "trtcm", "Two rate three colour marker (RFC 2698)", List.of(CIR, CBS, PIR, PBS), TwoRateMeter::meters);

    private final TokenBucket committed;
    private final TokenBucket peak;

    private TwoRateMeter(TokenBucket committed, TokenBucket peak) {
        this.committed = committed;
        this.peak = peak;
    }

    private static Supplier<Policer.Meter> meters(Settings settings, Fraction meanSize) {
        Fraction committedRate = settings.get(CIR).bytesPerCycle(meanSize);
        Fraction peakRate = settings.get(PIR).bytesPerCycle(meanSize);
        if (peakRate.compareTo(committedRate) < 0) {
            throw settings.error(PIR, "pir is below cir; the peak rate must be at least the committed rate");
        }
        TokenBucket committed = new TokenBucket(committedRate, settings.get(CBS));
        TokenBucket peak = new TokenBucket(peakRate, settings.get(PBS));
        return () -> new TwoRateMeter(new TokenBucket(committed), new TokenBucket(peak));
    }

    @Override
    public Colour measure(int size, Colour incoming, long now) {
        if (incoming == Colour.RED || !peak.tryTake(size, now)) {
            return Colour.RED;
        }
        return incoming == Colour.GREEN && committed.tryTake(size, now) ? Colour.GREEN : Colour.YELLOW;
    }
}
