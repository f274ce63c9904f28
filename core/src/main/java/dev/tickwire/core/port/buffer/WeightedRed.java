package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Packet;

/** Weighted RED: one average of all packets, and a ramp for each drop precedence. */
final class WeightedRed extends AveragingDropper {
    private enum Precedence {
        COLOUR,
        DSCP
    }

    private static final double YELLOW_SHARE = 2.0 / 3;
    private static final double RED_SHARE = 1.0 / 3;
    private static final Param<Settings> YELLOW =
            Thresholds.group("yellow", "The thresholds of yellow packets; without any, two thirds those of green");
    private static final Param<Settings> RED =
            Thresholds.group("red", "The thresholds of red packets; without any, a third those of green");
    private static final Param<Precedence> BY = Param.choice(
                    "by", "With dscp, AFx2 is yellow, AFx3 red and all else green", Precedence.class)
            .orElse("colour");

    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "wred",
            "RED with thresholds for each colour, on one average",
            RedRamp.keys(YELLOW, RED, BY),
            (settings, scope) -> new WeightedRed(settings, scope, Thresholds.of(settings, scope)));

    private final RedRamp green;
    private final RedRamp yellow;
    private final RedRamp red;
    private final boolean byDscp;

    private WeightedRed(Settings settings, Scope scope, Thresholds base) {
        super(settings, scope, base);
        green = ramp(base, settings);
        yellow = lesser(base, YELLOW_SHARE, YELLOW, settings, scope);
        red = lesser(base, RED_SHARE, RED, settings, scope);
        byDscp = settings.get(BY) == Precedence.DSCP;
    }

    private RedRamp lesser(Thresholds base, double share, Param<Settings> key, Settings settings, Scope scope) {
        Thresholds thresholds = base.lesser(share, settings.get(key), scope);
        if (thresholds.inBytes() != base.inBytes()) {
            throw settings.error(
                    key,
                    "all colours share one average, which is in " + (base.inBytes() ? "bytes" : "packets")
                            + "; write these thresholds so too, or give min_th and max_th in their unit");
        }
        return ramp(thresholds, settings);
    }

    @Override
    public Verdict arriving(Packet packet, long now) {
        return rampOf(packet).judge(packet, sample(now), scope().packets());
    }

    @Override
    public void overflowed(Packet packet) {
        rampOf(packet).restartCount();
    }

    private RedRamp rampOf(Packet packet) {
        return switch (byDscp ? precedenceOf(packet.dscp()) : packet.colour()) {
            case GREEN -> green;
            case YELLOW -> yellow;
            case RED -> red;
        };
    }

    /** AFxy is the code point 8x + 2y (RFC 2597). */
    private static Colour precedenceOf(int dscp) {
        boolean assured = dscp / 8 >= 1 && dscp / 8 <= 4;
        if (assured && dscp % 8 == 4) {
            return Colour.YELLOW;
        }
        return assured && dscp % 8 == 6 ? Colour.RED : Colour.GREEN;
    }
}
