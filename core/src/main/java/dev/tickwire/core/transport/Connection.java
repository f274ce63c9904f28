package dev.tickwire.core.transport;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.source.Lifetime;
import dev.tickwire.core.source.Origin;
import dev.tickwire.core.source.Source;
import org.jspecify.annotations.Nullable;

/**
 * One member's connections, one after another, and the application that talks over them. It has the state of both ends
 * only while it needs it, and takes that from a pool, so memory follows the connections that are alive.
 */
final class Connection implements Source {
    /** The flow's parts: from the server, and from the client. */
    static final int DATA = 0;

    private static final int ACKS = 1;

    /** The client's requests cost the flow none of its {@code packets}. */
    private static final Lifetime FOR_EVER = new Lifetime(0, NEVER, Long.MAX_VALUE);

    /** The two ends of a connection that is alive. */
    record Ends(Endpoint server, Endpoint client) {}

    private final Origin origin;
    private final TcpTraffic traffic;
    private final Endpoint.TimeWait lastServer = new Endpoint.TimeWait();
    private final Endpoint.TimeWait lastClient = new Endpoint.TimeWait();
    private @Nullable Ends alive;

    private long nextTransfer;
    private long transfersBegun;
    private long transferStart;
    private int responsesReceived;
    /** The client has everything, but the server does not know yet. */
    private boolean closing;

    private boolean transferring;
    private boolean gaveUp;

    /** With jitter, when the server acts on the acknowledgements that it has had. */
    private long serverResumes = NEVER;

    private final @Nullable RandomStream jitter;

    Connection(Origin origin, TcpTraffic traffic) {
        this.origin = origin;
        this.traffic = traffic;
        jitter = traffic.options().jitterCycles() > 0 ? origin.random().fork("jitter") : null;
        long start = origin.startCycle() + traffic.repetition().firstPause(origin.random());
        nextTransfer = traffic.lifetime().allows(start, 0) ? start : NEVER;
    }

    @Override
    public long nextCycle() {
        if (gaveUp) {
            return NEVER;
        }
        return alive == null
                ? nextTransfer
                : Math.min(
                        Math.min(nextTransfer, serverResumes),
                        Math.min(alive.server.deadline(), alive.client.deadline()));
    }

    @Override
    public void fire(long now) {
        Ends ends = ends();
        serverResumes = NEVER;
        if (nextTransfer <= now) {
            beginTransfer(ends, now);
        }
        if (ends.server.checkTimer(now) && ends.client.checkTimer(now)) {
            ends.server.flush(now);
            ends.client.flush(now);
            recycleIfQuiet(ends);
        } else {
            gaveUp = true;
            alive = null;
            traffic.meter().gaveUp();
        }
    }

    @Override
    public void delivered(Packet packet, long now) {
        if (gaveUp) {
            return;
        }
        Ends ends = ends();
        boolean fromServer = Segment.has(packet, Segment.FROM_SERVER);
        Endpoint end = fromServer ? ends.client : ends.server;
        long before = end.received();
        boolean complete = end.receive(packet, now);
        if (fromServer && Segment.payloadBytes(packet) > 0) {
            traffic.meter().received(end.received() - before, now);
        }
        if (complete) {
            answer(ends, end, Segment.has(packet, Segment.SYN), now);
        }
        if (jitter == null || fromServer) {
            end.flush(now);
        } else if (serverResumes == NEVER) {
            serverResumes = now + 1 + jitter.nextBelow(traffic.options().jitterCycles());
        }
        if (closing && ends.server.isIdle()) {
            closing = false;
            transferring = false;
            long next = now + traffic.repetition().nextPause(origin.random());
            nextTransfer = transfersBegun < traffic.repetition().transfers() && ends.server.offers(next) ? next : NEVER;
        }
        recycleIfQuiet(ends);
    }

    /** Between transfers, only a straggler needs them. */
    private Ends ends() {
        if (alive == null) {
            Ends spare = traffic.spareEnds().poll();
            alive = spare != null
                    ? spare
                    : new Ends(
                            new Endpoint(origin, DATA, traffic.options(), traffic.lifetime(), traffic.meter()),
                            new Endpoint(origin, ACKS, traffic.options(), FOR_EVER, traffic.meter()));
            alive.server.resume(origin, lastServer);
            alive.client.resume(origin, lastClient);
        }
        return alive;
    }

    private void recycleIfQuiet(Ends ends) {
        if (!transferring && ends.server.isQuiet() && ends.client.isQuiet()) {
            ends.server.suspend(lastServer);
            ends.client.suspend(lastClient);
            traffic.spareEnds().push(ends);
            alive = null;
            serverResumes = NEVER;
        }
    }

    /** The cycle in which the transfer began whose client still lacks data, or NEVER. */
    long unfinishedSince() {
        return transferring && !closing ? transferStart : NEVER;
    }

    private void beginTransfer(Ends ends, long now) {
        nextTransfer = NEVER;
        transfersBegun++;
        transferring = true;
        transferStart = now;
        responsesReceived = 0;
        ends.server.reset();
        ends.client.reset();
        if (traffic.application().shakesHands()) {
            opener(ends).writeSyn();
        } else {
            speak(ends, opener(ends));
        }
    }

    private Endpoint opener(Ends ends) {
        return traffic.application().requestBytes(0) == 0 ? ends.server : ends.client;
    }

    /** An end has had a whole message, and it is its turn. */
    private void answer(Ends ends, Endpoint end, boolean toSyn, long now) {
        if (toSyn && !end.equals(opener(ends))) {
            end.writeSyn();
        } else if (!toSyn
                && end.equals(ends.client)
                && ++responsesReceived == traffic.application().responses()) {
            closing = true;
            traffic.meter().completed(now - transferStart, now);
        } else {
            speak(ends, end);
        }
    }

    private void speak(Ends ends, Endpoint end) {
        Application application = traffic.application();
        end.write(
                end.equals(ends.server)
                        ? application.responseBytes(responsesReceived, origin.random())
                        : application.requestBytes(responsesReceived));
    }
}
