package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Packet;

/**
 * RED with in and out (Clark and Fang 1998). A green packet meets RED on the average of the green packets alone; any
 * other meets a stricter RED on the average of all.
 */
final class Rio extends AveragingDropper {
    private static final double OUT_SHARE = 0.5;
    private static final Param<Settings> OUT =
            Thresholds.group("out", "The thresholds of yellow and red packets; without any, half those of green");

    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "rio",
            "RED for green packets on their own average, for the others on the total",
            RedRamp.keys(OUT),
            Rio::of);

    private final RedRamp in;
    private final RedRamp out;
    private final RedAverage inAverage;
    private final boolean inCountsBytes;
    private long inPackets;
    private long inBytes;

    private Rio(Settings settings, Scope scope, Thresholds inThresholds, Thresholds outThresholds) {
        super(settings, scope, outThresholds);
        in = ramp(inThresholds, settings);
        out = ramp(outThresholds, settings);
        inAverage = new RedAverage(settings, scope);
        inCountsBytes = inThresholds.inBytes();
    }

    private static Dropper of(Settings settings, Scope scope) {
        Thresholds in = Thresholds.of(settings, scope);
        return new Rio(settings, scope, in, in.lesser(OUT_SHARE, settings.get(OUT), scope));
    }

    @Override
    public Verdict arriving(Packet packet, long now) {
        double total = sample(now);
        return packet.colour() == Colour.GREEN
                ? in.judge(packet, inAverage.sample(inCountsBytes ? inBytes : inPackets, now), inPackets)
                : out.judge(packet, total, scope().packets());
    }

    @Override
    public void held(Packet packet, int change, long now) {
        super.held(packet, change, now);
        if (packet.colour() == Colour.GREEN) {
            inPackets += change;
            inBytes += (long) change * scope().buffer().footprint(packet.size);
            if (inPackets == 0) {
                inAverage.idle(now);
            } else {
                inAverage.busy(now);
            }
        }
    }

    @Override
    public void overflowed(Packet packet) {
        (packet.colour() == Colour.GREEN ? in : out).restartCount();
    }
}
