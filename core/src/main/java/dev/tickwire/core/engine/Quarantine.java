package dev.tickwire.core.engine;

import dev.tickwire.core.packet.Attachments;
import org.agrona.collections.IntArrayList;

/** Keeps the attachments of packets that have ended, until no hop record that is still to be merged can refer to them. */
final class Quarantine {
    private final Attachments attachments;
    private final IntArrayList held = new IntArrayList();

    /** Records of the cycles before this one may refer to those held. */
    private long until;

    Quarantine(Attachments attachments) {
        this.attachments = attachments;
    }

    /**
     * Takes the workers' spent attachments unless it still holds some, and frees those that are safe.
     *
     * @param written the cycle before which there may be records
     * @param merged the cycle before which all have been merged
     */
    void update(Worker[] workers, long written, long merged) {
        if (held.isEmpty()) {
            until = written;
            for (Worker worker : workers) {
                while (!worker.spentAttachments.isEmpty()) {
                    held.addInt(worker.spentAttachments.popInt());
                }
            }
        }
        while (merged >= until && !held.isEmpty()) {
            attachments.free(held.popInt());
        }
    }
}
