package dev.tickwire.core.port.buffer;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.packet.Packet;

/** Random early detection (Floyd and Jacobson 1993), with the gentle ramp and ECN marking (RFC 3168). */
final class Red extends AveragingDropper {
    static final Algorithm<Factory> TYPE = new Algorithm<>(
            "red",
            "Random early detection on the averaged length",
            RedRamp.keys(),
            (settings, scope) -> new Red(settings, scope, Thresholds.of(settings, scope)));

    private final RedRamp ramp;

    private Red(Settings settings, Scope scope, Thresholds thresholds) {
        super(settings, scope, thresholds);
        ramp = ramp(thresholds, settings);
    }

    @Override
    public Verdict arriving(Packet packet, long now) {
        return ramp.judge(packet, sample(now), scope().packets());
    }

    @Override
    public void overflowed(Packet packet) {
        ramp.restartCount();
    }
}
