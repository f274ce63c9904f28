package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Packet;

/**
 * Deterministic for in, RED for out (Tufail, Jennes and Leduc 1999, section 2). A green packet is refused only on
 * overflow; the others meet RED on the average of all. The paper does not say whether a green arrival moves the
 * average. Here it does, so that the average is not stale when an excess begins.
 */
final class DiRo extends AveragingDropper {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "di-ro",
            "Green packets are refused only on overflow; the others meet RED",
            RedRamp.keys(),
            (settings, scope) -> new DiRo(settings, scope, Thresholds.of(settings, scope)));

    private final RedRamp out;

    private DiRo(Settings settings, Scope scope, Thresholds thresholds) {
        super(settings, scope, thresholds);
        out = ramp(thresholds, settings);
    }

    @Override
    public Verdict arriving(Packet packet, long now) {
        double average = sample(now);
        return packet.colour() == Colour.GREEN ? Verdict.PASS : out.judge(packet, average, scope().packets());
    }

    @Override
    public void overflowed(Packet packet) {
        if (packet.colour() != Colour.GREEN) {
            out.restartCount();
        }
    }
}
