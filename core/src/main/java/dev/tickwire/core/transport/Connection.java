package dev.tickwire.core.transport;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.math.RandomStream;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.source.Lifetime;
import dev.tickwire.core.source.Origin;
import dev.tickwire.core.source.Source;

/** Both ends of one member's connections, one after another, and the application that talks over them. */
final class Connection implements Source {
    /** The flow's parts: from the server, and from the client. */
    static final int DATA = 0;

    private static final int ACKS = 1;

    /** The client's requests cost the flow none of its {@code packets}. */
    private static final Lifetime FOR_EVER = new Lifetime(0, NEVER, Long.MAX_VALUE);

    private final Application application;
    private final Repetition repetition;
    private final TcpMeter meter;
    private final RandomStream random;
    private final Endpoint server;
    private final Endpoint client;
    private final Endpoint opener;

    private long nextTransfer;
    private long transfersBegun;
    private long transferStart;
    private int responsesReceived;

    /** The client has everything, but the server does not know yet. */
    private boolean closing;

    private boolean gaveUp;

    Connection(Origin origin, TcpTraffic traffic) {
        application = traffic.application();
        repetition = traffic.repetition();
        meter = traffic.meter();
        random = origin.random();
        server = new Endpoint(origin, DATA, traffic.options(), traffic.lifetime(), meter);
        client = new Endpoint(origin, ACKS, traffic.options(), FOR_EVER, meter);
        opener = application.requestBytes(0) == 0 ? server : client;
        planTransfer(origin.startCycle() + repetition.firstPause(random));
    }

    @Override
    public long nextCycle() {
        return gaveUp ? NEVER : Math.min(nextTransfer, Math.min(server.deadline(), client.deadline()));
    }

    @Override
    public void fire(long now) {
        if (nextTransfer <= now) {
            beginTransfer(now);
        }
        if (server.checkTimer(now) && client.checkTimer(now)) {
            server.flush(now);
            client.flush(now);
        } else {
            gaveUp = true;
            meter.gaveUp();
        }
    }

    @Override
    public void delivered(Packet packet, long now) {
        if (gaveUp) {
            return;
        }
        boolean fromServer = Segment.has(packet, Segment.FROM_SERVER);
        Endpoint end = fromServer ? client : server;
        long before = end.received();
        boolean complete = end.receive(packet, now);
        if (fromServer && Segment.payloadBytes(packet) > 0) {
            meter.received(end.received() - before, now);
        }
        if (complete) {
            answer(end, Segment.has(packet, Segment.SYN), now);
        }
        end.flush(now);
        if (closing && server.isIdle()) {
            closing = false;
            planTransfer(now + repetition.nextPause(random));
        }
    }

    private void planTransfer(long cycle) {
        nextTransfer = transfersBegun < repetition.transfers() && server.offers(cycle) ? cycle : NEVER;
    }

    private void beginTransfer(long now) {
        nextTransfer = NEVER;
        transfersBegun++;
        transferStart = now;
        responsesReceived = 0;
        server.reset();
        client.reset();
        if (application.shakesHands()) {
            opener.writeSyn();
        } else {
            speak(opener);
        }
    }

    /** An end has had a whole message, and it is its turn. */
    private void answer(Endpoint end, boolean toSyn, long now) {
        if (toSyn && !end.equals(opener)) {
            end.writeSyn();
        } else if (!toSyn && end.equals(client) && ++responsesReceived == application.responses()) {
            closing = true;
            meter.completed(now - transferStart, now);
        } else {
            speak(end);
        }
    }

    private void speak(Endpoint end) {
        end.write(
                end.equals(server)
                        ? application.responseBytes(responsesReceived, random)
                        : application.requestBytes(responsesReceived));
    }
}
