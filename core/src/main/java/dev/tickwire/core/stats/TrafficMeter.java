package dev.tickwire.core.stats;

import dev.tickwire.core.collections.Cold;

import java.util.Arrays;

import dev.tickwire.core.math.WideSum;
import dev.tickwire.core.packet.Packet;

/**
 * What one flow, or one queue, carried. Several members can share a meter; jitter and fairness still tell them apart.
 *
 * <p>Counts and delays cover the packets born after the warm-up. Carried bytes cover the time after the warm-up,
 * whenever the packet was born, so that a standing backlog does not distort rates.
 *
 * <p>Packets are only noted as they come, and are counted some dozens at a time. That loop costs far less for each, and
 * a meter that is cold in the cache is touched in one place.
 */
public final class TrafficMeter {
    private static final int LAST_DELAY = 0;
    private static final int CARRIED = 1;
    private static final long NONE = -1;

    /** A note is a delay, and then the member, the size, whether it is measured, and whether it is carried. */
    private static final int NOTE_WORDS = 2;

    private static final int MEMBER_SHIFT = 32;
    private static final int SIZE_SHIFT = 2;
    private static final int MEASURED = 2;
    private static final int MOST_NOTES = 64;
    private static final long[] NO_NOTES = {};

    private final long warmup;
    private long[] notes = NO_NOTES;
    private int noted;

    @Cold
private final DelayMeter delay;
    /** Two values for each member, side by side. */
    @Cold
private final long[] members;

    private double delayChanges;
    private long delayChangeCount;
    private long bytes;

    public TrafficMeter(int memberCount, long warmupCycles, DelayMeter.Precision precision) {
        warmup = warmupCycles;
        delay = new DelayMeter(precision);
        members = new long[2 * memberCount];
        for (int member = 0; member < memberCount; member++) {
            members[2 * member + LAST_DELAY] = NONE;
        }
    }

    /** Counts a packet whose last byte has passed before the given cycle. */
    public void record(int member, int size, boolean measured, long delayCycles, long cycle) {
        if (noted == notes.length) {
            makeRoom();
        }
        notes[noted + 1] = ((long) member << MEMBER_SHIFT) | (size << SIZE_SHIFT) | (measured ? MEASURED : 0) | ((warmup - cycle) >>> 63);
        notes[noted] = delayCycles;
        noted += NOTE_WORDS;
    }

    public DelayMeter delay() {
        fold();
        return delay;
    }

    public long packets() {
        return delay().count();
    }

    public long bytes() {
        fold();
        return bytes;
    }

    public int memberCount() {
        return members.length / 2;
    }

    public long carriedBytes(int member) {
        fold();
        return members[2 * member + CARRIED];
    }

    public long carriedBytes() {
        long sum = 0;
        for (int member = 0; member < memberCount(); member++) {
            sum += carriedBytes(member);
        }
        return sum;
    }

    /** The mean absolute difference between the delays of a member's consecutive packets, in cycles. */
    public double jitter() {
        return jitterSamples() == 0 ? 0 : delayChanges / (double) delayChangeCount;
    }

    /** How many pairs of consecutive packets the jitter is the mean of. */
    public long jitterSamples() {
        fold();
        return delayChangeCount;
    }

    private void makeRoom() {
        if (notes.length < MOST_NOTES * NOTE_WORDS) {
            notes = Arrays.copyOf(notes, Math.max(4 * NOTE_WORDS, 4 * notes.length));
        } else {
            fold();
        }
    }

    private void fold() {
        for (int note = 0; note < noted; note += NOTE_WORDS) {
            long delayCycles = notes[note];
            long facts = notes[note + 1];
            int member = 2 * (int) (facts >>> MEMBER_SHIFT);
            int size = (int) facts >>> SIZE_SHIFT;
            members[member + CARRIED] += size * (facts & 1);
            if ((facts & MEASURED) != 0) {
                bytes += size;
                delay.record(delayCycles);
                long last = members[member + LAST_DELAY];
                members[member + LAST_DELAY] = delayCycles;
                if (last != NONE) {
                    delayChanges += (double) Math.abs(delayCycles - last);
                    delayChangeCount++;
                }
            }
        }
        noted = 0;
    }
}
