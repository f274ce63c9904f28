package dev.tickwire.core.source;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.math.RationalAccumulator;
import java.util.List;
import java.util.function.Function;

/** A constant rate, exactly: a packet is made in the cycle in which the ones before it have had their time. */
final class ConstantSource implements Source {
    private static final Param<Phase> PHASE = Phase.param(Phase.ALIGNED);
    static final Algorithm<Traffic.Factory> TYPE = new Algorithm<>(
            "constant",
            "Evenly spaced packets",
            List.of(Load.RATE, Load.SIZE, PHASE),
            (settings, context) -> new Constant(Load.of(settings), settings.get(PHASE)));

    private final Origin origin;
    private final Load load;
    private final RationalAccumulator next;

    private ConstantSource(Origin origin, Load load, RationalAccumulator like, long firstCycle) {
        this.origin = origin;
        this.load = load;
        next = new RationalAccumulator(like);
        next.restartAt(firstCycle);
    }

    @Override
    public long nextCycle() {
        return next.value();
    }

    @Override
    public void fire(long now) {
        int size = (int) load.sizes().next(origin.random());
        origin.send(size, now);
        next.advance(load.units(size));
    }

    @Override
    public void warned(long excessCycles, long now) {
        next.catchUpTo(now + excessCycles);
    }

    private record Constant(Load load, Phase phase, Fraction meanGap, RationalAccumulator like) implements Retimable {
        Constant(Load load, Phase phase) {
            this(
                    load,
                    phase,
                    load.meanGap(),
                    new RationalAccumulator(Fraction.ONE.dividedBy(load.rate().perCycle())));
        }

        @Override
        public List<Part> parts() {
            return List.of(load.part());
        }

        @Override
        public Pace pace() {
            return Pace.PERIODIC;
        }

        @Override
        public Source open(Origin origin) {
            return new ConstantSource(origin, load, like, phase.firstCycle(origin, meanGap));
        }

        @Override
        public Function<Origin, Source> following(Schedule schedule) {
            ScheduledConstantSource.Credits credits = ScheduledConstantSource.Credits.of(load, schedule);
            return origin -> new ScheduledConstantSource(
                    origin, load, credits, phase.of(origin).doubleValue());
        }
    }
}
