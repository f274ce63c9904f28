package dev.tickwire.core.engine;

import dev.tickwire.core.collections.Agenda;
import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.link.Inbox;
import dev.tickwire.core.link.Ring;
import dev.tickwire.core.packet.Attachments;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.PacketPool;
import dev.tickwire.core.probe.Probes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/** One thread's share of the groups, and all that their stages share. */
@Cold
final class Worker {
    final PacketPool descriptors;
    final Packet sample;
    final Inbox.Workspace inboxSpace = new Inbox.Workspace();
    final Workspace space = new Workspace();
    Probes.Outbox hops;
    /** The rings to and from the other threads. */
    final List<Ring> outgoing = new ArrayList<>();

    final List<Ring> incoming = new ArrayList<>();
    /** The attachments of the packets that have ended here since the engine last collected them. */
    final IntArrayList spentAttachments = new IntArrayList();

    /** For each phase, the groups in the order in which they run, and the next cycle in which each has work. */
    private final StageGroup[][] groups = new StageGroup[WindowSchedule.PHASES][];

    private final Agenda[] agendas = new Agenda[WindowSchedule.PHASES];
    private final @Nullable ReadAhead[] readAheads = new ReadAhead[WindowSchedule.PHASES];
    private final Attachments attachments;
    private long ended;
    /** Whether it is the sources' thread, and no hop record can refer to an attachment. */
    boolean freesAtOnce;

    Worker(Attachments attachments, Probes.Outbox hops) {
        descriptors = new PacketPool(attachments);
        sample = new Packet(attachments);
        this.attachments = attachments;
        this.hops = hops;
    }

    /** Takes the groups of a phase. Each runs in the given cycle, or the window that holds it. */
    void take(int phase, List<StageGroup> inOrder, long firstCycle) {
        groups[phase] = inOrder.toArray(new StageGroup[0]);
        readAheads[phase] = null;
        agendas[phase] = new Agenda(inOrder.size());
        for (int place = 0; place < inOrder.size(); place++) {
            inOrder.get(place).join(agendas[phase], place);
            agendas[phase].bringForward(place, firstCycle);
        }
    }

    /** Looks afresh at what its groups' state is, or with false, stops reading it ahead. */
    void readAhead(boolean pays) {
        Arrays.setAll(readAheads, phase -> pays ? new ReadAhead(groups[phase]) : null);
    }

    /** The next cycle in which a group of the phase has work. */
    long earliest(int phase) {
        return agendas[phase].earliest();
    }

    /** Runs those groups of a phase that have work before the limit. A stopwatch is told the time that each takes. */
    void run(int phase, long limit, @Nullable Stopwatch stopwatch) {
        Agenda agenda = agendas[phase];
        StageGroup[] inOrder = groups[phase];
        ReadAhead ahead = readAheads[phase];
        if (ahead != null) {
            ahead.rewind();
        }
        for (int place = agenda.firstDue(limit); place != Agenda.NONE; place = agenda.nextDue(place, limit)) {
            long began = stopwatch == null ? 0 : System.nanoTime();
            if (ahead != null) {
                ahead.before(place);
            }
            agenda.putOff(place, inOrder[place].run(limit));
            if (stopwatch != null) {
                stopwatch.add(inOrder[place], System.nanoTime() - began);
            }
        }
        hops.flush();
        for (int i = 0; i < outgoing.size(); i++) {
            outgoing.get(i).flush();
        }
    }

    /** Takes in what the other threads have sent. */
    void receive() {
        for (int i = 0; i < incoming.size(); i++) {
            incoming.get(i).drain();
        }
    }

    /** Counts a packet that is in flight no more. */
    void end(int attachment) {
        ended++;
        if (attachment != 0 && freesAtOnce) {
            attachments.free(attachment);
        } else if (attachment != 0) {
            spentAttachments.addInt(attachment);
        }
    }

    /** The packets that its stages have delivered or dropped. */
    long ended() {
        return ended;
    }

    /** Hears how long groups take. */
    interface Stopwatch {
        void add(StageGroup group, long nanos);
    }
}
