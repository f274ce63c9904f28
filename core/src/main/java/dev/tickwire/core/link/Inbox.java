package dev.tickwire.core.link;

import static dev.tickwire.core.packet.Row.WORDS;

import dev.tickwire.core.collections.Agenda;
import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.collections.CountingSort;
import dev.tickwire.core.packet.Row;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** A stage's incoming links. */
public final class Inbox {
    /** The room in which one thread puts arrivals in order. What it holds lasts until the next stage takes its own. */
    public static final class Workspace {
        private final PacketBatch view = new PacketBatch();
        private final PacketBatch gathered = new PacketBatch();
        private final PacketBatch merged = new PacketBatch();
        private final CountingSort order = new CountingSort();

        /** Adds the rows in view to those gathered. */
        private void gather() {
            for (int row = view.head, place = gathered.tail; row < view.tail; row += WORDS, place += WORDS) {
                order.add(view.rows[row], place);
            }
            gathered.addAll(view.rows, view.head, view.tail);
        }

        /** Puts each run of packets that arrive in one cycle in the order of the ties. */
        private void shuffle(PacketBatch batch, FairTies ties) {
            long[] rows = batch.rows;
            for (int row = batch.head + WORDS; row < batch.tail; row += WORDS) {
                if (rows[row] == rows[row - WORDS]) {
                    row = shuffleFrom(row - WORDS, batch, ties);
                }
            }
        }

        /** Returns the row after the run. */
        private int shuffleFrom(int first, PacketBatch batch, FairTies ties) {
            long[] rows = batch.rows;
            long cycle = rows[first];
            int end = first;
            for (; end < batch.tail && rows[end] == cycle; end += WORDS) {
                order.add(ties.placeOf(rows, end), end - first);
            }
            gathered.addAll(rows, first, end);
            order.sort();
            for (int place = 0; place < order.size(); place++) {
                Row.copy(gathered.rows, order.index(place), rows, first + place * WORDS, cycle);
            }
            gathered.clear();
            order.clear();
            return end;
        }

        private PacketBatch merge() {
            order.sort();
            merged.clear();
            if (merged.rows.length < gathered.tail) {
                merged.makeRoom(gathered.tail);
            }
            long[] from = gathered.rows;
            long[] to = merged.rows;
            for (int place = 0; place < order.size(); place++) {
                int row = order.index(place);
                Row.copy(from, row, to, place * WORDS, order.key(place));
            }
            merged.tail = gathered.tail;
            gathered.clear();
            order.clear();
            return merged;
        }
    }

    private static final int MOST_LINKS_READ = 128;
    private static final int MOST_WORDS_READ = 32 * WORDS;

    private static final Agenda NO_AGENDA = new Agenda(0);

    private LongConsumer wake = arrival -> {};

    @Cold
    private Link[] links = {};
    /** The first arrival on each link. */
    private Agenda arrivals = NO_AGENDA;

    /** The link, if there is only one. The agenda is then not used. */
    private @Nullable Link only;

    private int visiting = Agenda.NONE;

    @Cold
    private @Nullable FairTies ties;

    /** Takes what to call with the arrival of a packet that may be the stage's next. */
    public void wakeBy(LongConsumer alarm) {
        wake = alarm;
    }

    public Link newLink() {
        return new Link(this);
    }

    /** Takes all of its links, in the order that breaks ties between their packets. */
    public void open(List<Link> inOrder) {
        links = inOrder.toArray(new Link[0]);
        arrivals = links.length > 1 ? new Agenda(links.length) : NO_AGENDA;
        only = links.length == 1 ? links[0] : null;
        for (int input = 0; input < links.length; input++) {
            links[input].number(input);
        }
    }

    /** The cycle in which the next packet arrives, or NEVER. */
    public long nextCycle() {
        return only == null ? arrivals.earliest() : only.nextCycle();
    }

    /** Has the packets of one cycle taken in that order, and not in the order of their links. */
    public void breakTies(FairTies fairly) {
        ties = fairly;
    }

    /** Takes the packets that arrive before the limit: by cycle, then by link or the ties, then in the order sent. */
    public PacketBatch take(long limit, Workspace room) {
        PacketBatch batch = merge(limit, room);
        if (ties != null) {
            room.shuffle(batch, ties);
        }
        return batch;
    }

    private PacketBatch merge(long limit, Workspace room) {
        PacketBatch first = takeFromNextLink(limit, room);
        if (only != null || first.isEmpty()) {
            return first;
        }
        int second = arrivals.nextDue(visiting, limit);
        visiting = Agenda.NONE;
        if (second == Agenda.NONE) {
            return first;
        }
        room.gather();
        for (int input = second; input != Agenda.NONE; input = arrivals.nextDue(input, limit)) {
            takeFrom(input, limit, room);
            room.gather();
        }
        return room.merge();
    }

    /** Takes the same packets a link at a time, without merging them. It must be called until it gives none. */
    public PacketBatch takeFromNextLink(long limit, Workspace room) {
        if (only != null) {
            only.takeBefore(limit, room.view);
            return room.view;
        }
        visiting = visiting == Agenda.NONE ? arrivals.firstDue(limit) : arrivals.nextDue(visiting, limit);
        if (visiting == Agenda.NONE) {
            room.view.clear();
        } else {
            takeFrom(visiting, limit, room);
        }
        return room.view;
    }

    /** Reads the packets that wait on its links into the cache, and returns any sum of what it has read. */
    public long readAhead() {
        long sum = 0;
        for (int input = 0; links.length <= MOST_LINKS_READ && input < links.length; input++) {
            long[] rows = links[input].rows;
            int end = Math.min(links[input].tail, links[input].head + MOST_WORDS_READ);
            for (int word = links[input].head; word < end; word += WORDS) {
                sum += rows[word];
            }
        }
        return sum;
    }

    private void takeFrom(int input, long limit, Workspace room) {
        links[input].takeBefore(limit, room.view);
        arrivals.putOff(input, links[input].nextCycle());
    }

    void expect(int input, long arrival) {
        if (only == null) {
            arrivals.bringForward(input, arrival);
        }
        wake.accept(arrival);
    }
}
