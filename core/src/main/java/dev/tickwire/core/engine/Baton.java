package dev.tickwire.core.engine;

import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** How far one thread has come, for other threads to wait on. */
final class Baton {
    private static final int SPINS_BEFORE_SLEEP = 4_000;
    private static final long SLEEP_NANOS = 50_000;

    private volatile long cycle;
    private volatile boolean finished;
    private volatile @Nullable Throwable failure;

    Baton(long cycle) {
        this.cycle = cycle;
    }

    long cycle() {
        return cycle;
    }

    void reach(long newCycle) {
        cycle = newCycle;
    }

    void finish(@Nullable Throwable cause) {
        failure = cause;
        finished = true;
    }

    /** Waits until the thread has reached a cycle. Returns false if it finished short of it. */
    boolean awaitCycle(long wanted) {
        for (int spins = 0; cycle < wanted; spins++) {
            if (finished) {
                return cycle >= wanted;
            }
            pause(spins);
        }
        return true;
    }

    /** Waits until the thread has finished, and throws whatever ended it. */
    void awaitFinish() {
        for (int spins = 0; !finished; spins++) {
            pause(spins);
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private static void pause(int spins) {
        if (spins < SPINS_BEFORE_SLEEP) {
            Thread.onSpinWait();
        } else {
            LockSupport.parkNanos(SLEEP_NANOS);
        }
    }
}
