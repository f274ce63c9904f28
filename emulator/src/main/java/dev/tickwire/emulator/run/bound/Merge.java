package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.aggregator.MergeTree;
import dev.tickwire.core.aggregator.Promise;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.build.AggregatorBuilder;
import dev.tickwire.emulator.build.AggregatorBuilder.Entry;
import dev.tickwire.emulator.build.Claim;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * An aggregator, merger by merger. An input of burst σ waits at most σ/R + λ, where λ is Pehlivanlı's 4.12 for WBFA.
 * What leaves is one flow, whose envelope is the sum of its inputs', unless the merger holds it to a rate of its own.
 */
final class Merge extends Junction {
    private final AggregatorBuilder station;
    private final MergeTree tree;
    private final Formats formats;

    /** By place in the tree: what enters there, and the most that it waits or why that is not known. */
    private final @Nullable Envelope[] entering;

    private final double[] waitCycles;
    private final @Nullable String[] obstacles;

    /** By merger. */
    private final @Nullable Envelope[] leaving;

    Merge(AggregatorBuilder station, Formats formats) {
        this.station = station;
        this.formats = formats;
        tree = station.tree();
        entering = new Envelope[tree.firstPlace(tree.mergerCount())];
        waitCycles = new double[entering.length];
        obstacles = new String[entering.length];
        leaving = new Envelope[tree.mergerCount()];
    }

    @Override
    void solve() {
        Map<Integer, List<Hop>> byInput = new TreeMap<>();
        hops().forEach(hop -> byInput.computeIfAbsent(entry(hop).firstInput(), first -> new ArrayList<>())
                .add(hop));
        byInput.values().forEach(this::enter);
        for (int merger = 0; merger < leaving.length; merger++) {
            merge(merger);
        }
        IdentityHashMap<Claim, Optional<Envelope>> outputs = new IdentityHashMap<>();
        for (List<Hop> input : byInput.values()) {
            Entry entry = entry(input.get(0));
            depart(input, entry, outputs.computeIfAbsent(entry.aggregate(), claim -> output(input, entry)));
        }
    }

    private Entry entry(Hop hop) {
        return station.entryOf(hop.flow());
    }

    private void enter(List<Hop> input) {
        Entry entry = entry(input.get(0));
        Envelope envelope = Hop.together(input).orElse(null);
        for (int i = 0; i < entry.inputs(); i++) {
            send(envelope, tree.entrance(entry.firstInput() + i));
        }
    }

    private void send(@Nullable Envelope envelope, int place) {
        if (place != MergeTree.OUT) {
            entering[place] = envelope;
        }
    }

    private void merge(int merger) {
        int first = tree.firstPlace(merger);
        int end = tree.firstPlace(merger + 1);
        if (merger > 0 && isLikeTheLast(merger)) {
            System.arraycopy(waitCycles, 2 * first - end, waitCycles, first, end - first);
            System.arraycopy(obstacles, 2 * first - end, obstacles, first, end - first);
            leaving[merger] = leaving[merger - 1];
        } else {
            List<Promise> promises = tree.promises(merger);
            List<Envelope> parts = new ArrayList<>();
            for (int place = first; place < end; place++) {
                serve(place, promises.get(place - first)).ifPresent(parts::add);
            }
            // A paced packet goes in the cycle in which its turn begins, which is up to one cycle early.
            leaving[merger] = tree.pacedOutput(merger)
                    .map(sum -> new Envelope(
                            sum.reserve(), sum.largestPacket() + sum.reserve().doubleValue()))
                    .or(() -> parts.size() == end - first ? parts.stream().reduce(Envelope::plus) : Optional.empty())
                    .orElse(null);
        }
        send(leaving[merger], tree.exit(merger));
    }

    /** The members of a flow make long rows of mergers that are alike. */
    private boolean isLikeTheLast(int merger) {
        int last = tree.firstPlace(merger - 1);
        int first = tree.firstPlace(merger);
        return Arrays.equals(entering, last, first, entering, first, tree.firstPlace(merger + 1))
                && tree.inputsOf(merger).equals(tree.inputsOf(merger - 1));
    }

    /** Notes the wait at one place, and gives the envelope after it. */
    private Optional<Envelope> serve(int place, Promise promise) {
        Envelope envelope = entering[place];
        Fraction rate = promise.rate();
        if (rate == null) {
            return Optional.ofNullable(envelope);
        }
        if (envelope == null) {
            obstacles[place] = "in the aggregator " + Names.quote(station.name())
                    + " it is joined with traffic that has no bound; shape all its flows, or use the type `basic`";
            return Optional.empty();
        }
        if (envelope.rate().compareTo(rate) > 0) {
            obstacles[place] = tooSlow(rate, envelope);
            return Optional.empty();
        }
        waitCycles[place] = envelope.burstBytes() / rate.doubleValue() + promise.latencyCycles();
        return Optional.of(envelope.after(promise.lagCycles(), waitCycles[place]));
    }

    private String tooSlow(Fraction rate, Envelope envelope) {
        return "an input of the aggregator " + Names.quote(station.name()) + " is sure of only "
                + formats.rate(rate.doubleValue()) + ", and shapers let "
                + formats.rate(envelope.rate().doubleValue()) + " into it; lower their `rate`, or "
                + (station.keepsReservations() ? "raise the flows' `reserve`" : "set `drain: reserved`");
    }

    /** The aggregates of one claim are alike. The envelope is a new one, since no other claim keeps within it too. */
    private Optional<Envelope> output(List<Hop> input, Entry entry) {
        Optional<Envelope> output = Hop.together(input);
        for (int at = tree.entrance(entry.firstInput()); at != MergeTree.OUT; at = tree.exit(tree.mergerAt(at))) {
            output = Optional.ofNullable(leaving[tree.mergerAt(at)]);
        }
        return output.map(envelope -> envelope.times(1));
    }

    private void depart(List<Hop> input, Entry entry, Optional<Envelope> output) {
        double worst = 1;
        String obstacle = null;
        for (int i = 0; i < entry.inputs(); i++) {
            double sum = 0;
            for (int at = tree.entrance(entry.firstInput() + i);
                    at != MergeTree.OUT;
                    at = tree.exit(tree.mergerAt(at))) {
                sum += waitCycles[at] + 1;
                obstacle = obstacle == null ? obstacles[at] : obstacle;
            }
            worst = Math.max(worst, sum);
        }
        for (Hop hop : input) {
            Arrival arrival = hop.arrival();
            hop.depart(new Arrival(
                    arrival.delayCycles() + worst,
                    arrival.obstacle() == null ? obstacle : arrival.obstacle(),
                    output.orElse(null),
                    hop.flow().members() / entry.aggregate().count(),
                    null));
        }
    }
}
