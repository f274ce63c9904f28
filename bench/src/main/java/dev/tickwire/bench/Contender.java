package dev.tickwire.bench;

import java.io.IOException;

/** A simulator on one workload, run as a whole process. */
interface Contender {
    /** The packets that a run's ports sent, and the seconds that it took. */
    record Lap(double packets, double seconds) {}

    /** Runs the workload at some multiple of its shortest length. */
    Lap run(long length) throws IOException, InterruptedException;

    /** Packets per second, start-up included, in the first run that lasts at least the given time. */
    default double speed(double seconds) throws IOException, InterruptedException {
        long length = 1;
        Lap lap = run(length);
        while (lap.seconds < seconds) {
            length = (long) Math.ceil((double) length * Math.min(12, 1.25 * seconds / lap.seconds));
            lap = run(length);
        }
        return lap.packets / lap.seconds;
    }
}
