package dev.tickwire.core.port.scheduler;

import java.util.Arrays;

/** The queues that have packets, in the order of their turns: a ring from which any can be taken out. */
final class Round {
    /** Stands in place of the next queue of one that is kept out of the round. */
    private static final int HELD = -1;

    private int[] next;
    private int[] previous;
    private int current;
    private int size;

    Round(int queues) {
        next = new int[queues];
        previous = new int[queues];
    }

    void growTo(int queues) {
        next = Arrays.copyOf(next, queues);
        previous = Arrays.copyOf(previous, queues);
    }

    int size() {
        return size;
    }

    /** The queue whose turn it is. The round must not be empty. */
    int current() {
        return current;
    }

    int after(int queue) {
        return next[queue];
    }

    boolean isHeld(int queue) {
        return next[queue] == HELD;
    }

    /** Marks or unmarks a queue that is not in the round. */
    void setHeld(int queue, boolean held) {
        next[queue] = held ? HELD : queue;
    }

    /** Puts a queue that is not in the round at its end. */
    void join(int queue) {
        if (size++ == 0) {
            current = queue;
        } else {
            link(previous[current], queue);
        }
        link(queue, current);
    }

    void leave(int queue) {
        size--;
        link(previous[queue], next[queue]);
        if (queue == current) {
            pass();
        }
    }

    /** Moves the current queue to the end. */
    void pass() {
        current = next[current];
    }

    private void link(int first, int second) {
        next[first] = second;
        previous[second] = first;
    }
}
