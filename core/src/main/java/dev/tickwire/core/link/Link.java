package dev.tickwire.core.link;

import static dev.tickwire.core.packet.Row.WORDS;

import dev.tickwire.core.packet.Packet;
import org.jspecify.annotations.Nullable;

/**
 * The packets on their way from one stage to another, in order of arrival. It is a wire, not a buffer of the model: it
 * never loses or holds back a packet.
 */
public final class Link extends PacketBatch implements Outlet {
    private final Inbox inbox;
    private int input;
    private @Nullable Ring ring;

    Link(Inbox inbox) {
        this.inbox = inbox;
    }

    void number(int place) {
        input = place;
    }

    /** Sends its packets through a ring from now on, since its ends are on two threads; or with null, straight on. */
    public void crossBy(@Nullable Ring between) {
        ring = between;
    }

    @Override
    public void send(Packet packet, long arrival) {
        PacketBatch batch = batchFor(arrival);
        int row = batch.addRow();
        packet.store(batch.rows, row, arrival);
    }

    @Override
    public void send(long[] from, int row, long arrival) {
        batchFor(arrival).add(from, row, arrival);
    }

    private PacketBatch batchFor(long arrival) {
        if (ring != null) {
            return ring.batchFor(this);
        }
        if (isEmpty()) {
            inbox.expect(input, arrival);
        }
        return this;
    }

    /** Takes rows that have come through a ring. */
    void receive(long[] from, int firstWord, int endWord) {
        inbox.expect(input, from[firstWord]);
        addAll(from, firstWord, endWord);
    }

    /** Gives up the rows that arrive before the limit. The view shows them until the next packet is sent. */
    void takeBefore(long limit, PacketBatch view) {
        long[] words = rows;
        int end = head;
        while (end < tail && words[end] < limit) {
            end += WORDS;
        }
        view.rows = words;
        view.head = head;
        view.tail = end;
        head = end;
        if (end == tail) {
            clear();
        }
    }
}
