package dev.tickwire.emulator.run.bound;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.port.scheduler.Guarantee;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A first-in, first-out queue with a latency-rate guarantee (R, T), or several that are alike. If all that enters keeps
 * within a burst σ and a rate of at most R, it waits no more than σ/R + T (Stiliadis and Varma 1998). Queues in a row
 * that the same traffic passes act as one, with the least R and the sum of the T, which gives Pehlivanlı's 3.27.
 */
final class Line extends Junction {
    /** What some traffic is sure of. Each instance stands for its own queues. */
    static final class Service {
        private final double rate;
        private final double latencyCycles;
        private final double burstBytes;
        private final int flows;

        private Service(double rate, double latencyCycles, double burstBytes, int flows) {
            this.rate = rate;
            this.latencyCycles = latencyCycles;
            this.burstBytes = burstBytes;
            this.flows = flows;
        }

        int flows() {
            return flows;
        }

        /** What is sure for traffic that had either this or the other. */
        Service or(Service other) {
            return new Service(
                    Math.min(rate, other.rate),
                    Math.max(latencyCycles, other.latencyCycles),
                    Math.max(burstBytes, other.burstBytes),
                    flows);
        }

        private Service then(Service next) {
            return new Service(Math.min(rate, next.rate), latencyCycles + next.latencyCycles, burstBytes, flows);
        }

        private double delayCycles() {
            return burstBytes / rate + latencyCycles;
        }

        /** To one part of the traffic, the bursts of the rest are latency (Le Boudec and Thiran 2001, section 6.2). */
        private Envelope output(Envelope part) {
            return part.after(latencyCycles + (burstBytes - part.burstBytes()) / rate, delayCycles());
        }
    }

    /** How a message names the queue, and what would make it faster. */
    record Wording(Supplier<String> place, String speedUp, String separate, Formats formats) {}

    private final Guarantee guarantee;
    private final boolean keepsOrder;
    private final Wording wording;

    /** It does not keep order if it stands for several queues, any of which a packet may join. */
    Line(Guarantee guarantee, boolean keepsOrder, Wording wording) {
        this.guarantee = guarantee;
        this.keepsOrder = keepsOrder;
        this.wording = wording;
    }

    @Override
    void solve() {
        Envelope all = Hop.together(hops()).orElse(null);
        if (all == null) {
            block("it may share " + wording.place().get() + " with " + Hop.unlimited(hops())
                    + "; shape all that enter, or " + wording.separate());
        } else if (all.rate().compareTo(guarantee.rate()) > 0) {
            block(wording.place().get() + " is sure of only "
                    + wording.formats().rate(guarantee.rate().doubleValue()) + ", and shapers let "
                    + wording.formats().rate(all.rate().doubleValue()) + " into it; lower their `rate`, or "
                    + wording.speedUp());
        } else {
            serve(new Service(
                    guarantee.rate().doubleValue(),
                    guarantee.latencyCycles().doubleValue(),
                    all.burstBytes(),
                    hops().size()));
        }
    }

    private void block(String obstacle) {
        hops().forEach(hop -> hop.depart(hop.arrival().blocked(obstacle)));
    }

    private void serve(Service own) {
        Service earlier = serviceSoFar();
        Service service = earlier == null ? own : earlier.then(own);
        IdentityHashMap<Envelope, Envelope> outputs = new IdentityHashMap<>(hops().size());
        for (Hop hop : hops()) {
            Arrival entry = earlier == null
                    ? hop.arrival()
                    : Objects.requireNonNull(hop.arrival().stretch()).entry();
            Arrival leaving = new Arrival(
                    entry.delayCycles() + service.delayCycles(),
                    entry.obstacle(),
                    outputs.computeIfAbsent(Objects.requireNonNull(entry.envelope()), service::output),
                    entry.members(),
                    new Arrival.Stretch(service, entry.withoutStretch(), hop.members()));
            hop.depart(keepsOrder ? leaving : leaving.rejoining(leaving));
        }
    }

    /** The service of the queues just before, if exactly the same traffic passed them. */
    private @Nullable Service serviceSoFar() {
        Service common = null;
        for (Hop hop : hops()) {
            Arrival.Stretch stretch = hop.arrival().stretch();
            if (stretch == null
                    || stretch.members() != hop.members()
                    || (common != null && common != stretch.service())) {
                return null;
            }
            common = stretch.service();
        }
        return common != null && common.flows == hops().size() ? common : null;
    }
}
