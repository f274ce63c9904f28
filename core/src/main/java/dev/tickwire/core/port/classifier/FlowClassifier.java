package dev.tickwire.core.port.classifier;

import dev.tickwire.core.packet.Packet;
import org.jspecify.annotations.Nullable;

/** Gives each member of a flow a queue of its own, or lets several or all of them share one. */
public final class FlowClassifier implements Classifier {
    private static final int ALL = Integer.MAX_VALUE;

    private final int[] firstQueue;
    private final int[] membersPerQueue;
    private final @Nullable MemberSet[] passing;

    /** Makes room for that many reported flows. */
    public FlowClassifier(int flows) {
        firstQueue = new int[flows];
        membersPerQueue = new int[flows];
        passing = new MemberSet[flows];
    }

    /** Puts each run of that many members in one queue, from the given one. */
    public void spread(int flow, int first, int members) {
        firstQueue[flow] = first;
        membersPerQueue[flow] = members;
    }

    /** Gives a queue, from the given one, to each of those members that come this way. */
    public void spread(int flow, int first, MemberSet members) {
        spread(flow, first, 1);
        passing[flow] = members;
    }

    /** Puts all of the flow's members in one queue. */
    public void gather(int flow, int queue) {
        spread(flow, queue, ALL);
    }

    @Override
    public int queueOf(Packet packet) {
        int sharing = membersPerQueue[packet.flow];
        if (sharing == ALL) {
            return firstQueue[packet.flow];
        }
        MemberSet some = passing[packet.flow];
        int place = some == null ? packet.member : some.placeOf(packet.member);
        return firstQueue[packet.flow] + (sharing == 1 ? place : place / sharing);
    }
}
