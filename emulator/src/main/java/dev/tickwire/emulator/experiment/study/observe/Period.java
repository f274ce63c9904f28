package dev.tickwire.emulator.experiment.study.observe;

import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;

/** The cycles to which an observation is kept. */
record Period(long from, long until) {
    static final Param<Long> FROM = Param.time("from", "When it begins").orElse("0");
    static final Param<Long> UNTIL = Param.time("until", "When it ends").optional("with the run");

    static Period of(Settings settings) {
        Period period = new Period(settings.get(FROM), settings.find(UNTIL).orElse(Long.MAX_VALUE));
        if (period.until <= period.from) {
            throw settings.error(UNTIL, "the interval is empty; make `until` later than `from`");
        }
        return period;
    }

    boolean holds(long cycle) {
        return cycle >= from && cycle < until;
    }
}
