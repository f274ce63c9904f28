package dev.tickwire.core.engine;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Threads that each do their part of a task, and then meet. The thread that makes the team is its member 0. */
final class Team implements AutoCloseable {
    private static final int SPINS = 200;
    private static final int YIELDS = 20_000;
    private static final long SLEEP_NANOS = 50_000;

    private final int size;
    private final IntConsumer task;
    private final AtomicInteger working = new AtomicInteger();
    private volatile long round;
    private volatile boolean closed;
    private volatile @Nullable Throwable failure;

    /** Takes what a member does in each round, given its number. The threads start with the first round. */
    Team(int size, IntConsumer task) {
        this.size = size;
        this.task = task;
    }

    /** Has every member do the task once, and throws whatever one of them has thrown. */
    @SuppressWarnings("NonAtomicVolatileUpdate") // Only member 0 writes it.
    void runRound() {
        for (int member = 1; round == 0 && member < size; member++) {
            start(member);
        }
        working.set(size - 1);
        round++;
        try {
            task.accept(0);
        } finally {
            for (int waits = 0; working.get() > 0; waits++) {
                pause(waits);
            }
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    @Override
    public void close() {
        closed = true;
    }

    private void start(int member) {
        Thread thread = new Thread(() -> serve(member), "tickwire-stages-" + member);
        thread.setUncaughtExceptionHandler((failed, thrown) -> {
            failure = thrown;
            working.decrementAndGet();
        });
        thread.setDaemon(true);
        thread.start();
    }

    private void serve(int member) {
        for (long done = 0; ; done++) {
            for (int waits = 0; round == done; waits = Math.min(waits + 1, SPINS + YIELDS)) {
                if (closed) {
                    return;
                }
                pause(waits);
            }
            task.accept(member);
            working.decrementAndGet();
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // There may be more threads than cores.
    private static void pause(int waits) {
        if (waits < SPINS) {
            Thread.onSpinWait();
        } else if (waits < SPINS + YIELDS) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(SLEEP_NANOS);
        }
    }
}
