package dev.tickwire.core.source;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.math.Cycles;

/**
 * Changes the rate of any open-loop source by running its clock faster or slower. The source keeps its own time, in
 * which it runs at its own rate, so the shape of its traffic is kept and a gap that spans a change is shared out.
 */
final class WarpedSource extends ForwardingSource {
    private final Schedule.Cursor cursor;
    private final double ownTimePerPeriod;

    /** A cycle in the cursor's step, and the source's own time in that cycle. */
    private long anchor;

    private double ownTimeAtAnchor;
    private long next;

    /** Takes the schedule's work per period, which is slow to work out for each member. */
    WarpedSource(Source source, Schedule schedule, double ownTimePerPeriod, long startCycle) {
        super(source);
        this.ownTimePerPeriod = schedule.repeats() ? ownTimePerPeriod : Double.POSITIVE_INFINITY;
        cursor = schedule.new Cursor();
        ownTimeAtAnchor = (double) startCycle;
        moveAnchor(startCycle);
        next = ownTimePerPeriod == 0 ? NEVER : locate();
    }

    @Override
    public long nextCycle() {
        return next;
    }

    @Override
    public void fire(long now) {
        super.fire(now);
        next = Math.max(now, locate());
    }

    @Override
    public void warned(long excessCycles, long now) {
        long until = now + excessCycles;
        if (next < until) {
            while (cursor.end() <= until) {
                finishStep();
            }
            super.warned(0, (long) Math.ceil(ownTimeAtAnchor + cursor.speed() * (double) (until - anchor)));
            next = Math.max(until, locate());
        }
    }

    /** The cycle of the run in which the source's own time reaches its next packet. */
    private long locate() {
        if (super.nextCycle() == NEVER) {
            return NEVER;
        }
        double due = (double) super.nextCycle() + super.nextFraction();
        // One period is left to walk through, so that rounding cannot overshoot.
        long periods = (long) ((due - ownTimeAtAnchor) / ownTimePerPeriod) - 1;
        if (periods > 0) {
            ownTimeAtAnchor += (double) periods * ownTimePerPeriod;
            moveAnchor(cursor.periodsAfter(anchor, periods));
        }
        while (anchor <= Cycles.LAST) {
            double wait = cursor.speed() == 0 ? Double.POSITIVE_INFINITY : (due - ownTimeAtAnchor) / cursor.speed();
            if (wait < (double) (cursor.end() - anchor)) {
                return anchor + (long) Math.min(Math.max(0, wait), (double) Cycles.LAST + 1e3);
            }
            if (cursor.end() == NEVER) {
                break;
            }
            finishStep();
        }
        return NEVER;
    }

    private void finishStep() {
        ownTimeAtAnchor += cursor.speed() * (double) (cursor.end() - anchor);
        moveAnchor(cursor.end());
    }

    private void moveAnchor(long cycle) {
        anchor = cycle;
        cursor.seek(cycle);
    }
}
