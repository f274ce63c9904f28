package dev.tickwire.core.probe;

import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.math.RationalAccumulator;
import dev.tickwire.core.packet.DropReason;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.packet.Row;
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

    /** Whether any probe watches the stage. */
    public boolean isWatched() {
        return kinds != 0;
    }

    public void created(long[] rows, int row) {
        if (needs(Kind.CREATED)) {
            writeAtArrival(Kind.CREATED, rows, row, 0);
        }
    }

    public void admitted(long[] rows, int row, int queue) {
        if (needs(Kind.ADMITTED)) {
            writeAtArrival(Kind.ADMITTED, rows, row, queue);
        }
    }

    public void admitted(Packet packet, long now) {
        if (needs(Kind.ADMITTED)) {
            end(begin(Kind.ADMITTED, 0, packet), now, now, now);
        }
    }

    public void granted(long[] rows, int row, int queue, long now, long end) {
        if (needs(Kind.GRANTED)) {
            write(Kind.GRANTED, rows, row, queue, now, now, end);
        }
    }

    public void sent(long[] rows, int row, int queue, long now, long start, long departure) {
        if (needs(Kind.SENT)) {
            write(Kind.SENT, rows, row, queue, now, start, departure);
        }
    }

    public void sent(Packet packet, long now, long departure) {
        if (needs(Kind.SENT)) {
            end(begin(Kind.SENT, 0, packet), now, now, departure);
        }
    }

    /** A port starts a packet in this cycle, on a wire that is then busy until the given instant. */
    public void sent(Packet packet, long now, long departure, RationalAccumulator wireFree) {
        if (needs(Kind.SENT)) {
            HopBatch batch = begin(Kind.SENT, 0, packet);
            batch.set(Hop.WIRE_FREE, wireFree.value());
            batch.set(Hop.WIRE_FREE + 1, wireFree.remainder());
            batch.set(Hop.WIRE_FREE + 2, wireFree.denominator());
            end(batch, now, now, departure);
        }
    }

    public void dropped(Packet packet, DropReason reason, long now) {
        if (needs(Kind.DROPPED)) {
            end(begin(Kind.DROPPED, reason.ordinal(), packet), now, now, now);
        }
    }

    public void delivered(long[] rows, int row) {
        if (needs(Kind.DELIVERED)) {
            writeAtArrival(Kind.DELIVERED, rows, row, 0);
        }
    }

    void gauged(int gauge, long value, long now) {
        HopBatch batch = outbox().batchOf(driver);
        batch.add(Kind.GAUGED);
        batch.set(Hop.HEADER, Hop.header(stage, Kind.GAUGED, 0, gauge));
        batch.set(Hop.CYCLE, now);
        batch.set(Hop.START, value);
    }

    private boolean needs(Kind kind) {
        return (kinds & kind.bit()) != 0;
    }

    private void writeAtArrival(Kind kind, long[] rows, int row, int queue) {
        long now = Row.arrival(rows, row);
        write(kind, rows, row, queue, now, now, now);
    }

    /** A row has no admission and no tags. */
    private void write(Kind kind, long[] rows, int row, int queue, long now, long start, long departure) {
        HopBatch batch = outbox().batchOf(driver);
        int record = batch.add(kind);
        Row.copy(rows, row, batch.rows, record, Row.arrival(rows, row));
        batch.set(Hop.FINISH_TAG, 0);
        batch.set(Hop.START_TAG, 0);
        batch.set(Hop.ADMISSION, 0);
        batch.set(Hop.HEADER, Hop.header(stage, kind, 0, queue));
        end(batch, now, start, departure);
    }

    private HopBatch begin(Kind kind, int reason, Packet packet) {
        HopBatch batch = outbox().batchOf(driver);
        int record = batch.add(kind);
        packet.store(batch.rows, record, packet.arrival);
        batch.set(Hop.FINISH_TAG, packet.finishTag);
        batch.set(Hop.START_TAG, packet.startTag);
        batch.set(Hop.ADMISSION, packet.admission);
        batch.set(Hop.HEADER, Hop.header(stage, kind, reason, packet.queue));
        return batch;
    }

    private void end(HopBatch batch, long now, long start, long departure) {
        batch.set(Hop.DEPARTURE, departure);
        batch.set(Hop.START, start);
        batch.set(Hop.CYCLE, now);
        gauges.sample(this, now);
        if (atOnce || batch.size() >= Probes.BATCH) {
            outbox().flush();
        }
    }

    private Probes.Outbox outbox() {
        return Objects.requireNonNull(outbox);
    }
}
