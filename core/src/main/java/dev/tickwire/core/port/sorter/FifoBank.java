package dev.tickwire.core.port.sorter;

import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketQueues;
import java.util.BitSet;

/** Numbered FIFOs with a bit for each that holds a packet, which hardware searches with a priority encoder. */
final class FifoBank {
    private final PacketQueues fifos;
    private final BitSet occupied;

    FifoBank(int count) {
        fifos = new PacketQueues(count);
        occupied = new BitSet(count);
    }

    boolean isEmpty() {
        return occupied.isEmpty();
    }

    void add(int fifo, Packet packet) {
        fifos.add(fifo, packet);
        occupied.set(fifo);
    }

    Packet remove(int fifo) {
        Packet packet = fifos.remove(fifo);
        occupied.set(fifo, !fifos.isEmpty(fifo));
        return packet;
    }

    /** The first FIFO that holds a packet, going round from the given one. The bank must not be empty. */
    int firstOccupiedFrom(int fifo) {
        int found = occupied.nextSetBit(fifo);
        return found >= 0 ? found : occupied.nextSetBit(0);
    }
}
