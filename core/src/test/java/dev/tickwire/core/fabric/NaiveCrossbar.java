package dev.tickwire.core.fabric;

import dev.tickwire.core.math.Fraction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** iSLIP as the paper states it, on plain tables, running every slot from cycle 0. */
final class NaiveCrossbar {
    /** A packet at the fabric. */
    record Job(long packet, int input, int output, int cells, long arrival) {}

    private final int ports;
    private final boolean fifo;
    private final int[] grantPointer;
    private final int[] acceptPointer;
    private final List<Job> waiting = new ArrayList<>();
    private final Map<Job, Integer> cellsSent = new HashMap<>();

    NaiveCrossbar(int ports, boolean fifo) {
        this.ports = ports;
        this.fifo = fifo;
        grantPointer = new int[ports];
        acceptPointer = new int[ports];
    }

    /** Takes jobs in order of arrival, and gives the cycle in which each packet has crossed. */
    Map<Long, Long> departures(List<Job> jobs, Fraction slotCycles, int iterations) {
        Deque<Job> coming = new ArrayDeque<>(jobs);
        Map<Long, Long> departures = new HashMap<>();
        for (long slot = 0; departures.size() < jobs.size(); slot++) {
            while (!coming.isEmpty()
                    && coming.peek().arrival() <= slotCycles.times(slot).floor()) {
                waiting.add(coming.remove());
            }
            for (Job job : match(iterations)) {
                if (cellsSent.merge(job, 1, Integer::sum) == job.cells()) {
                    waiting.remove(job);
                    departures.put(job.packet(), slotCycles.times(slot + 1).ceil());
                }
            }
        }
        return departures;
    }

    private List<Job> match(int iterations) {
        Map<Integer, Job> heads = new HashMap<>();
        waiting.forEach(job -> heads.putIfAbsent(job.input() * ports + (fifo ? 0 : job.output()), job));
        List<Job> requests = new ArrayList<>(heads.values());
        List<Job> matched = new ArrayList<>();
        for (int iteration = 0; iteration < iterations; iteration++) {
            Collection<Job> grants = nearest(requests, Job::output, Job::input, grantPointer);
            for (Job job : nearest(grants, Job::input, Job::output, acceptPointer)) {
                matched.add(job);
                requests.removeIf(other -> other.input() == job.input() || other.output() == job.output());
                if (iteration == 0) {
                    grantPointer[job.output()] = (job.input() + 1) % ports;
                    acceptPointer[job.input()] = (job.output() + 1) % ports;
                }
            }
        }
        return matched;
    }

    /** For each chooser, the job whose partner comes first from the chooser's pointer. */
    private Collection<Job> nearest(
            Collection<Job> jobs, Function<Job, Integer> chooser, Function<Job, Integer> partner, int[] pointers) {
        Function<Job, Integer> distance =
                job -> Math.floorMod(partner.apply(job) - pointers[chooser.apply(job)], ports);
        Map<Integer, Job> chosen = new HashMap<>();
        jobs.forEach(
                job -> chosen.merge(chooser.apply(job), job, (a, b) -> distance.apply(a) < distance.apply(b) ? a : b));
        return chosen.values();
    }
}
