package dev.tickwire.core.source;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Cycles;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Marks;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A source's rate and marking over time, as steps. The first step begins in cycle 0 with the source's own settings. */
public final class Schedule {
    private static final Param<Long> AT = Param.time("at", "When the change is made, from the start of the run");
    private static final Param<Rate> RATE = Param.rate("rate", "An open-loop source's mean rate from then on; 0 pauses")
            .optional("unchanged");
    private static final Param<List<Settings>> CHANGES = Param.group(
                    "schedule",
                    "Changes of rate or marking, in order of time",
                    Stream.<Param<?>>concat(Stream.of(AT, RATE), Marking.PARAMS.stream())
                            .toList())
            .list()
            .orElse("[]");
    private static final Param<Long> REPEAT = Param.time("repeat", "The period with which the schedule starts over")
            .positive()
            .optional("once");
    static final List<Param<?>> PARAMS = List.of(CHANGES, REPEAT);

    /** From its start until the next step's, the source runs at {@code speed} times its own rate. */
    record Step(long startCycle, Fraction speed, Marking marking) {}

    private final List<Step> steps;
    private final double[] speeds;
    private final long periodCycles;

    private Schedule(List<Step> steps, long periodCycles) {
        this.steps = List.copyOf(steps);
        this.periodCycles = periodCycles;
        speeds = steps.stream().mapToDouble(step -> step.speed.doubleValue()).toArray();
    }

    /** Reads the schedule of a source whose own rate is that of {@code whole}. */
    static Schedule of(Settings settings, Traffic.Part whole) {
        List<Step> steps = new ArrayList<>(List.of(new Step(0, Fraction.ONE, Marking.NONE)));
        long period = settings.find(REPEAT).orElse(NEVER);
        long previous = -1;
        for (Settings change : settings.get(CHANGES)) {
            long at = change.get(AT);
            if (at <= previous) {
                throw change.error(AT, "this change is not later than the one before it; list them in order of time");
            }
            if (at >= period) {
                throw change.error(AT, "the schedule starts over before this change; make `repeat` longer");
            }
            Step before = at == 0 ? steps.remove(0) : steps.get(steps.size() - 1);
            Fraction speed = change.given(RATE) ? speed(change, whole) : before.speed;
            steps.add(new Step(at, speed, before.marking.then(change)));
            previous = at;
        }
        if (previous < 0 && period != NEVER) {
            throw settings.error(REPEAT, "there is nothing to repeat; give the source a `schedule`");
        }
        return new Schedule(steps, period);
    }

    /** What a source's schedule may write on its packets. */
    public static Marks marks(Settings source) {
        return source.given(CHANGES)
                ? source.get(CHANGES).stream().map(Marking::marks).reduce(Marks.NONE, Marks::and)
                : Marks.NONE;
    }

    private static Fraction speed(Settings change, Traffic.Part whole) {
        if (whole.meanRate().signum() == 0) {
            throw change.error(
                    RATE, "this source has no rate of its own to change; use `start` and `stop`, or a `shaper`");
        }
        Fraction rate = change.get(RATE).bytesPerCycle(whole.meanSize());
        if (rate.signum() > 0) {
            Load.checkGap(whole.meanSize().dividedBy(rate), change, RATE);
        }
        return rate.dividedBy(whole.meanRate());
    }

    List<Step> steps() {
        return steps;
    }

    boolean changesRate() {
        return steps.stream().anyMatch(step -> !step.speed.equals(Fraction.ONE));
    }

    boolean changesMarking() {
        return steps.stream().anyMatch(step -> !step.marking.equals(Marking.NONE));
    }

    boolean repeats() {
        return periodCycles != NEVER;
    }

    /** Whether it comes to a pause that never ends. */
    boolean ends() {
        return lastingSpeed().signum() == 0;
    }

    /** The mean speed over a lifetime that has an end in time; otherwise in the long run. */
    Fraction meanSpeed(Lifetime lifetime) {
        long stop = lifetime.stopCycle();
        if (stop == NEVER && !ends()) {
            return lastingSpeed();
        }
        long start = lifetime.startCycle();
        long end = stop == NEVER ? Math.max(start + 1, last().startCycle) : stop;
        return workBefore(end).minus(workBefore(start)).dividedBy(end - start);
    }

    /** The sum of the speed over one period. */
    Fraction workPerPeriod() {
        return workInFirstPeriod(periodCycles);
    }

    private Fraction lastingSpeed() {
        return repeats() ? workPerPeriod().dividedBy(periodCycles) : last().speed;
    }

    private Fraction workBefore(long cycle) {
        return workPerPeriod().times(cycle / periodCycles).plus(workInFirstPeriod(cycle % periodCycles));
    }

    private Fraction workInFirstPeriod(long end) {
        Fraction work = Fraction.ZERO;
        for (int i = 0; i < steps.size() && steps.get(i).startCycle < end; i++) {
            work = work.plus(steps.get(i).speed.times(Math.min(end, endOf(i)) - steps.get(i).startCycle));
        }
        return work;
    }

    private Step last() {
        return steps.get(steps.size() - 1);
    }

    private long endOf(int step) {
        return step + 1 < steps.size() ? steps.get(step + 1).startCycle : periodCycles;
    }

    /** One member's place in the schedule. It only moves forward. */
    final class Cursor {
        private long periodStart;
        private int index;

        int index() {
            return index;
        }

        double speed() {
            return speeds[index];
        }

        Marking marking() {
            return steps.get(index).marking;
        }

        /** The cycle after the present step, or {@link Cycles#NEVER}. */
        long end() {
            return periodStart + endOf(index);
        }

        /** Moves to the step that holds this cycle. */
        void seek(long cycle) {
            if (cycle - periodStart >= periodCycles) {
                periodStart = cycle - cycle % periodCycles;
                index = 0;
            }
            while (end() <= cycle) {
                index++;
            }
        }

        /** The cycle that many periods after another, or one beyond any run. */
        long periodsAfter(long cycle, long periods) {
            return periods > (Cycles.LAST - cycle) / periodCycles ? Cycles.LAST + 1 : cycle + periods * periodCycles;
        }
    }
}
