package dev.tickwire.emulator.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Ctrl-C, or a request to terminate. It ends the process at once, unless a command has put that off so as to print the
 * results so far.
 */
public final class Interrupt {
    /** A command that has not noticed by then is stuck, as in a plug-in's loop or on an empty pipe. */
    private static final long SECONDS_TO_NOTICE = 5;

    private static final long SECONDS_TO_PRINT = 120;

    /** Work that asks {@link #isRequested} often, and prints what it has. */
    interface Job<T, E extends Exception> {
        T run() throws E;
    }

    private final CountDownLatch noticed = new CountDownLatch(1);
    private volatile @Nullable CountDownLatch printed;
    private volatile boolean requested;

    /** One that the process's signals request. */
    static Interrupt ofSignals() {
        Interrupt interrupt = new Interrupt();
        Runtime.getRuntime().addShutdownHook(new Thread(interrupt::requestAndWait, "interrupt"));
        return interrupt;
    }

    /** Asks the command to stop. */
    public void request() {
        requested = true;
    }

    /** Keeps the process alive until the job is over. */
    <T, E extends Exception> T delayedDuring(Job<T, E> job) throws E {
        CountDownLatch latch = new CountDownLatch(1);
        printed = latch;
        try {
            return job.run();
        } finally {
            printed = null;
            latch.countDown();
        }
    }

    boolean isRequested() {
        if (!requested || printed == null) {
            return false;
        }
        noticed.countDown();
        return true;
    }

    private void requestAndWait() {
        request();
        CountDownLatch latch = printed;
        try {
            if (latch != null && !latch.await(SECONDS_TO_NOTICE, TimeUnit.SECONDS) && noticed.getCount() == 0) {
                latch.await(SECONDS_TO_PRINT, TimeUnit.SECONDS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
