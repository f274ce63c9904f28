package dev.tickwire.core.engine;

import java.util.Arrays;

/** Where the chain of islands is cut between threads. */
final class Cuts {
    private final int[] starts;

    private Cuts(int[] starts) {
        this.starts = starts;
    }

    /** Gives each thread at least one island, and as near as it can an equal share of the time that they take. */
    static Cuts fair(long[] busyNanos, int threads) {
        long total = Arrays.stream(busyNanos).sum();
        int[] starts = new int[threads + 1];
        int next = 0;
        long before = 0;
        for (int thread = 1; thread < threads; thread++) {
            int latest = busyNanos.length - (threads - thread);
            do {
                before += busyNanos[next++];
            } while (next < latest && before + busyNanos[next] / 2 < total * thread / threads);
            starts[thread] = next;
        }
        starts[threads] = busyNanos.length;
        return new Cuts(starts);
    }

    /** A thread's first island. Its last is the one before the next thread's first. */
    int start(int thread) {
        return starts[thread];
    }
}
