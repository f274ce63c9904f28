package dev.tickwire.core.engine;

import static dev.tickwire.core.math.Cycles.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
    /** Sends a packet in every cycle. */
    private static final class Tap extends Stage {
        private Outlet outlet = Outlet.UNCONNECTED;

        Tap() {
            super("tap", "source");
        }

        @Override
        protected boolean originates() {
            return true;
        }

        @Override
        protected long tick(long now) {
            outlet.send(pool().take(), now);
            return now + 1;
        }
    }

    /** Fails at a given cycle. */
    private static final class Fuse extends Stage {
        Fuse() {
            super("fuse", "sink");
        }

        @Override
        protected long tick(long now) {
            while (inbox().hasArrival(now)) {
                pool().release(inbox().take());
            }
            if (now == 100_000) {
                throw new IllegalStateException("blown");
            }
            return NEVER;
        }
    }

    private static Engine engine(int threads) {
        Tap tap = new Tap();
        Fuse fuse = new Fuse();
        tap.outlet = fuse.inputFrom(tap);
        return new Engine(List.of(tap, fuse), new Engine.Options(Mode.SKIP, threads, Long.MAX_VALUE, null));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aFailureOnAnyThreadReachesTheCaller(int threads) {
        assertThatThrownBy(() -> engine(threads).runUntil(NEVER, cycle -> true)).hasMessage("blown");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aRunThatIsToldToStopLeavesEveryStageAtTheSameCycle(int threads) {
        Engine engine = engine(threads);
        engine.runUntil(NEVER, cycle -> cycle < 50_000);

        assertThat(engine.packetsCreated()).isEqualTo(engine.cycle());
        assertThat(engine.packetsInFlight()).isZero();
        assertThat(engine.packetsAllocated()).isLessThan(5000);
    }
}
