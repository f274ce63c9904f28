package dev.tickwire.core.stats;

import dev.tickwire.core.collections.Cold;
import java.util.Arrays;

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
        notes[noted + 1] = ((long) member << MEMBER_SHIFT)
                | (size << SIZE_SHIFT)
                | (measured ? MEASURED : 0)
                | ((warmup - cycle) >>> 63);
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

    /** Each loop is short enough to keep its sums in registers. */
    private void fold() {
        int measured = foldBytes(notes, noted, members);
        foldChanges(notes, measured, members);
        delay.recordAll(notes, measured, NOTE_WORDS);
        noted = 0;
    }

    /** Counts bytes, and keeps only the notes of measured packets. Returns the word after the last of those. */
    private int foldBytes(long[] batch, int end, long[] ofMembers) {
        int kept = 0;
        long measuredBytes = 0;
        for (int note = 0; note < end; note += NOTE_WORDS) {
            long facts = batch[note + 1];
            int size = (int) facts >>> SIZE_SHIFT;
            ofMembers[2 * (int) (facts >>> MEMBER_SHIFT) + CARRIED] += size * (facts & 1);
            if ((facts & MEASURED) != 0) {
                if (kept < note) {
                    batch[kept] = batch[note];
                    batch[kept + 1] = facts;
                }
                kept += NOTE_WORDS;
                measuredBytes += size;
            }
        }
        bytes += measuredBytes;
        return kept;
    }

    private void foldChanges(long[] batch, int end, long[] ofMembers) {
        double changes = delayChanges;
        int firsts = 0;
        for (int note = 0; note < end; note += NOTE_WORDS) {
            int at = 2 * (int) (batch[note + 1] >>> MEMBER_SHIFT) + LAST_DELAY;
            long last = ofMembers[at];
            ofMembers[at] = batch[note];
            if (last == NONE) {
                firsts++;
            } else {
                changes += Math.abs((double) (batch[note] - last));
            }
        }
        delayChanges = changes;
        delayChangeCount += end / NOTE_WORDS - firsts;
    }
}
