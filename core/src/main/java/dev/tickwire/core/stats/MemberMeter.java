package dev.tickwire.core.stats;

import org.jspecify.annotations.Nullable;

/**
 * The bytes carried for each member of a flow, and the changes in its delay. Where the members are too many for the
 * cache, packets are noted and then counted some dozens at a time, so that the waits for memory overlap.
 */
final class MemberMeter {
    /** The delay of a packet that is not measured, and of a member that has had none. */
    static final long NO_DELAY = -1;

    private static final int LAST_DELAY = 0;
    private static final int CARRIED = 1;
    private static final int CACHED_MEMBERS = 4096;

    /** A note is two words: a delay, and the member above the bytes. */
    private static final int NOTE_WORDS = 2 * 128;

    /** Two values for each member, side by side. */
    private final long[] members;

    private final long @Nullable [] notes;
    private int noted;
    private double delayChanges;
    private long delayChangeCount;

    MemberMeter(int count) {
        members = new long[2 * count];
        for (int member = 0; member < count; member++) {
            members[2 * member + LAST_DELAY] = NO_DELAY;
        }
        notes = count > CACHED_MEMBERS ? new long[NOTE_WORDS] : null;
    }

    void record(int member, int carriedBytes, long delayCycles) {
        if (notes == null) {
            count(member, carriedBytes, delayCycles);
            return;
        }
        notes[noted++] = delayCycles;
        notes[noted++] = ((long) member << Integer.SIZE) | carriedBytes;
        if (noted == NOTE_WORDS) {
            countNotes();
        }
    }

    private void count(int member, int carriedBytes, long delayCycles) {
        members[2 * member + CARRIED] += carriedBytes;
        if (delayCycles != NO_DELAY) {
            long last = members[2 * member + LAST_DELAY];
            members[2 * member + LAST_DELAY] = delayCycles;
            if (last != NO_DELAY) {
                delayChanges += (double) Math.abs(delayCycles - last);
                delayChangeCount++;
            }
        }
    }

    private void countNotes() {
        for (int note = 0; notes != null && note < noted; note += 2) {
            count((int) (notes[note + 1] >>> Integer.SIZE), (int) notes[note + 1], notes[note]);
        }
        noted = 0;
    }

    int memberCount() {
        return members.length / 2;
    }

    long carriedBytes(int member) {
        countNotes();
        return members[2 * member + CARRIED];
    }

    long delayChangeCount() {
        countNotes();
        return delayChangeCount;
    }

    double meanDelayChange() {
        return delayChangeCount() == 0 ? 0 : delayChanges / (double) delayChangeCount;
    }
}
