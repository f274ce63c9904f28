package dev.tickwire.core.conditioner;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.packet.Colour;
import java.util.List;

/**
 * The single rate three colour marker (RFC 2697). The excess bucket gains only what overflows the committed one. So the
 * two together are one bucket of depth CBS + EBS, which is what is kept: Te is its level less Tc.
 */
final class SingleRateMeter implements Policer.Meter {
    static final Param<Rate> CIR =
            Param.rate("cir", "The committed information rate").between(1e-11, 1e9);
    static final Param<Long> CBS = Param.size("cbs", "The committed burst size").between(1, TokenBucket.MAX_DEPTH);
    private static final Param<Long> OWN_CBS = CBS.between(0, TokenBucket.MAX_DEPTH);
    private static final Param<Long> EBS =
            Param.size("ebs", "The excess burst size").between(0, TokenBucket.MAX_DEPTH);

    static final Algorithm<Policer.Factory> TYPE = Marking.threeColours(
            "srtcm", "Single rate three colour marker (RFC 2697)", List.of(CIR, OWN_CBS, EBS), (settings, meanSize) -> {
                long committed = settings.get(OWN_CBS);
                if (committed + settings.get(EBS) == 0) {
                    throw settings.error(EBS, "with cbs and ebs both 0, every packet is red; give one of them a size");
                }
                TokenBucket like =
                        new TokenBucket(settings.get(CIR).bytesPerCycle(meanSize), committed + settings.get(EBS));
                return () -> new SingleRateMeter(new TokenBucket(like, committed), new TokenBucket(like));
            });

    private final TokenBucket committed;
    private final TokenBucket both;

    private SingleRateMeter(TokenBucket committed, TokenBucket both) {
        this.committed = committed;
        this.both = both;
    }

    @Override
    public Colour measure(int size, Colour incoming, long now) {
        boolean green = incoming == Colour.GREEN && committed.tryTake(size, now);
        if (!green && (incoming == Colour.RED || both.tokensBeyond(committed, now) < size)) {
            return Colour.RED;
        }
        both.take(size, now);
        return green ? Colour.GREEN : Colour.YELLOW;
    }
}
