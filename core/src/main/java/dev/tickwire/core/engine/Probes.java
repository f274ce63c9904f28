package dev.tickwire.core.engine;

import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import java.util.List;

/** Several probes on one run. */
final class Probes implements Probe {
    private final Probe[] probes;

    Probes(List<? extends Probe> probes) {
        this.probes = probes.toArray(new Probe[0]);
    }

    @Override
    public void created(Packet packet) {
        for (Probe probe : probes) {
            probe.created(packet);
        }
    }

    @Override
    public void admitted(Stage stage, Packet packet, long now) {
        for (Probe probe : probes) {
            probe.admitted(stage, packet, now);
        }
    }

    @Override
    public void sent(Stage stage, Packet packet, long start, long departure) {
        for (Probe probe : probes) {
            probe.sent(stage, packet, start, departure);
        }
    }

    @Override
    public void granted(Stage fabric, Packet packet, long start, long end) {
        for (Probe probe : probes) {
            probe.granted(fabric, packet, start, end);
        }
    }

    @Override
    public void dropped(Stage stage, Packet packet, DropReason reason, long now) {
        for (Probe probe : probes) {
            probe.dropped(stage, packet, reason, now);
        }
    }

    @Override
    public void delivered(Packet packet, long now) {
        for (Probe probe : probes) {
            probe.delivered(packet, now);
        }
    }
}
