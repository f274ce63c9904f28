package dev.tickwire.core.source;

import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Packet;
import org.jspecify.annotations.Nullable;

/** A source's hold on the run: its own random stream, and the means to send. */
public final class Origin {
    private final Sources stage;
    private final Feed[] parts;
    private final Feed first;
    private final int member;
    private final int members;
    private final long startCycle;
    private final RandomStream random;
    private Schedule.@Nullable Cursor markings;

    Origin(Sources stage, Feed[] parts, int member, int members, long startCycle, RandomStream random) {
        this.stage = stage;
        this.parts = parts;
        first = parts[0];
        this.member = member;
        this.members = members;
        this.startCycle = startCycle;
        this.random = random;
    }

    public RandomStream random() {
        return random;
    }

    /** Which of the flow's members this is, from 0. */
    public int member() {
        return member;
    }

    /** How many members the flow has. */
    int members() {
        return members;
    }

    /** Has every packet marked as the schedule says. */
    Origin markedBy(Schedule schedule) {
        markings = schedule.new Cursor();
        return this;
    }

    /** The cycle from which the source's own time counts. */
    public long startCycle() {
        return startCycle;
    }

    /** Sends a packet of the traffic's first part. */
    public void send(int size, long now) {
        if (markings == null && !first.attaches()) {
            stage.send(first, member, size, now);
        } else {
            send(create(0, size, now));
        }
    }

    /** Makes a packet of one of the traffic's parts. The source may change its headers, and must then send it. */
    public Packet create(int part, int size, long now) {
        return stage.create(parts[part], member, size, now);
    }

    public void send(Packet packet) {
        if (markings != null) {
            markings.seek(packet.born);
            markings.marking().apply(packet);
        }
        stage.send(packet);
    }
}
