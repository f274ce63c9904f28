package dev.tickwire.emulator.build;

import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.fabric.Egress;
import dev.tickwire.core.port.buffer.Buffer;

/** An output port's buffer, as back-pressure sees it. */
final class EgressRoom implements Egress {
    private final double rate;
    private final Buffer buffer;
    private final Capacity capacity;
    private final int largestFootprint;
    private final long admissionCycles;

    EgressRoom(PortBuilder station) {
        rate = station.rate().doubleValue();
        buffer = station.port().backlog().buffer();
        capacity = buffer.capacity();
        largestFootprint = buffer.footprint(station.layout().spec().largestPacket());
        admissionCycles = station.port().pipeline().admissionCycles();
    }

    @Override
    public double rate() {
        return rate;
    }

    @Override
    public boolean isLimited() {
        return !capacity.isUnlimited();
    }

    @Override
    public int footprint(int size) {
        return buffer.footprint(size);
    }

    /** An empty buffer always has room, so that one smaller than a packet drops it and does not stall the fabric. */
    @Override
    public boolean hasRoomAfter(long packets, long bytes) {
        long held = buffer.packets() + packets;
        long needed = capacity.unit() == Capacity.Unit.PACKETS ? held + 1 : buffer.bytes() + bytes + largestFootprint;
        return held == 0 || needed <= capacity.amount();
    }

    @Override
    public long admissionCycles() {
        return admissionCycles;
    }
}
