package dev.tickwire.core.port.classifier;

import dev.tickwire.core.packet.Packet;

/** Chooses a packet's queue. */
public interface Classifier {
    int queueOf(Packet packet);
}
