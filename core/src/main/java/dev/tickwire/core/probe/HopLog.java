package dev.tickwire.core.probe;

import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop.Kind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where one stage writes the records that some probe needs. */
@SuppressWarnings("EnumOrdinal") // A row holds a reason as a number.
@Cold
public final class HopLog {
    /** The log of a stage that no probe watches. It writes nothing. */
    public static final HopLog UNWATCHED = new HopLog(0, 0, 0, false, new GaugeWatch());

    private final int stage;
    private final int driver;
    private final int kinds;
    private final boolean atOnce;
    private final GaugeWatch gauges;
    private Probes.@Nullable Outbox outbox;

    HopLog(int stage, int driver, int kinds, boolean atOnce, GaugeWatch gauges) {
        this.stage = stage;
        this.driver = driver;
        this.kinds = kinds;
        this.atOnce = atOnce;
        this.gauges = gauges;
    }

    /** Says which thread's outbox takes its records from now on. */
    public void writeTo(Probes.Outbox ofThread) {
        if (kinds != 0) {
            outbox = ofThread;
        }
    }

    /** Whether any probe watches the stage. One that works on rows need not load a packet otherwise. */
    public boolean isWatched() {
        return kinds != 0;
    }

    public void created(Packet packet) {
        if (needs(Kind.CREATED)) {
            write(Kind.CREATED, 0, packet, packet.born, packet.born, packet.born, null);
        }
    }

    public void admitted(Packet packet, long now) {
        if (needs(Kind.ADMITTED)) {
            write(Kind.ADMITTED, 0, packet, now, now, now, null);
        }
    }

    public void granted(Packet packet, long now, long end) {
        if (needs(Kind.GRANTED)) {
            write(Kind.GRANTED, 0, packet, now, now, end, null);
        }
    }

    public void sent(Packet packet, long now, long start, long departure) {
        if (needs(Kind.SENT)) {
            write(Kind.SENT, 0, packet, now, start, departure, null);
        }
    }

    /** A port starts a packet in this cycle, on a wire that is then busy until the given instant. */
    public void sent(Packet packet, long now, long departure, RationalAccumulator wireFree) {
        if (needs(Kind.SENT)) {
            write(Kind.SENT, 0, packet, now, now, departure, wireFree);
        }
    }

    public void dropped(Packet packet, DropReason reason, long now) {
        if (needs(Kind.DROPPED)) {
            write(Kind.DROPPED, reason.ordinal(), packet, now, now, now, null);
        }
    }

    public void delivered(Packet packet, long now) {
        if (needs(Kind.DELIVERED)) {
            write(Kind.DELIVERED, 0, packet, now, now, now, null);
        }
    }

    void gauged(int gauge, long value, long now) {
        HopBatch batch = outbox().batchOf(driver);
        int row = batch.add(Kind.GAUGED);
        batch.rows[row + Hop.HEADER] = Hop.header(stage, Kind.GAUGED, 0, gauge);
        batch.rows[row + Hop.CYCLE] = now;
        batch.rows[row + Hop.START] = value;
    }

    private boolean needs(Kind kind) {
        return (kinds & kind.bit()) != 0;
    }

    private void write(
            Kind kind,
            int reason,
            Packet packet,
            long now,
            long start,
            long departure,
            @Nullable RationalAccumulator wireFree) {
        HopBatch batch = outbox().batchOf(driver);
        int row = batch.add(kind);
        long[] rows = batch.rows;
        packet.store(rows, row, packet.arrival);
        rows[row + Hop.HEADER] = Hop.header(stage, kind, reason, packet.queue);
        rows[row + Hop.CYCLE] = now;
        rows[row + Hop.START] = start;
        rows[row + Hop.DEPARTURE] = departure;
        rows[row + Hop.ADMISSION] = packet.admission;
        rows[row + Hop.START_TAG] = packet.startTag;
        rows[row + Hop.FINISH_TAG] = packet.finishTag;
        if (wireFree != null) {
            rows[row + Hop.WIRE_FREE] = wireFree.value();
            rows[row + Hop.WIRE_FREE + 1] = wireFree.remainder();
            rows[row + Hop.WIRE_FREE + 2] = wireFree.denominator();
        }
        gauges.sample(this, now);
        if (atOnce || batch.size() >= Probes.BATCH) {
            outbox().flush();
        }
    }

    private Probes.Outbox outbox() {
        return Objects.requireNonNull(outbox);
    }
}
