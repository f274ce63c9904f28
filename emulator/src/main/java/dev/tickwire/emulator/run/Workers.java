package dev.tickwire.emulator.run;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Shares out a list of jobs among threads. */
public final class Workers {
    private static final long WATCH_MILLIS = 100;

    private Workers() {}

    /**
     * Does {@code job} for each item, and calls {@code watch} now and then. What a job throws is thrown here without
     * waiting for the jobs under way, and no more are begun. The same holds for what {@code watch} throws.
     */
    public static <T> void each(List<T> items, int threads, Runnable watch, Consumer<T> job)
            throws InterruptedException {
        Queue<T> waiting = new ConcurrentLinkedQueue<>(items);
        Queue<Throwable> thrown = new ConcurrentLinkedQueue<>();
        CountDownLatch left = new CountDownLatch(items.size());
        for (int i = 0; i < Math.min(threads, items.size()); i++) {
            Runnable work = () -> {
                for (T item = waiting.poll(); item != null; item = waiting.poll()) {
                    job.accept(item);
                    left.countDown();
                }
            };
            Thread worker = new Thread(work, "worker-" + i);
            worker.setDaemon(true);
            worker.setUncaughtExceptionHandler((thread, error) -> {
                waiting.clear();
                thrown.add(error);
            });
            worker.start();
        }
        try {
            while (!left.await(WATCH_MILLIS, TimeUnit.MILLISECONDS)) {
                watch.run();
                rethrow(thrown.peek());
            }
        } finally {
            waiting.clear();
        }
    }

    private static void rethrow(@Nullable Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw thrown instanceof RuntimeException exception ? exception : new IllegalStateException(thrown);
        }
    }
}
