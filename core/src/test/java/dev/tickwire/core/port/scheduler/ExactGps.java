package dev.tickwire.core.port.scheduler;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.Rig.Arrival;
import java.util.Arrays;
import java.util.List;

/** Fluid GPS in exact fractions, with no virtual time: it drains every backlog from one event to the next. */
final class ExactGps {
    private final PortSpec port;
    private final Fraction[] arrived;
    private final Fraction[] served;
    private final List<Arrival> arrivals;
    private Fraction now = Fraction.ZERO;
    private int next;

    ExactGps(PortSpec port, List<Arrival> arrivals) {
        this.port = port;
        this.arrivals = arrivals;
        arrived = new Fraction[port.queues().size()];
        Arrays.fill(arrived, Fraction.ZERO);
        served = arrived.clone();
    }

    /** The bytes of a queue served by an instant, which must be no earlier than the last one asked about. */
    Fraction served(int queue, Fraction instant) {
        for (; next < arrivals.size() && Fraction.of(arrivals.get(next).cycle()).compareTo(instant) <= 0; next++) {
            Arrival arrival = arrivals.get(next);
            drainUntil(Fraction.of(arrival.cycle()));
            arrived[arrival.queue()] = arrived[arrival.queue()].plus(Fraction.of(arrival.size()));
        }
        drainUntil(instant);
        return served[queue];
    }

    private void drainUntil(Fraction instant) {
        while (now.compareTo(instant) < 0) {
            Fraction[] rates = rates();
            Fraction step = instant.minus(now);
            for (int queue = 0; queue < rates.length; queue++) {
                if (rates[queue].signum() > 0) {
                    step = step.min(arrived[queue].minus(served[queue]).dividedBy(rates[queue]));
                }
            }
            for (int queue = 0; queue < rates.length; queue++) {
                served[queue] = served[queue].plus(rates[queue].times(step));
            }
            now = now.plus(step);
        }
    }

    private Fraction[] rates() {
        Fraction[] weights = new Fraction[served.length];
        Arrays.setAll(
                weights,
                q -> served[q].equals(arrived[q])
                        ? Fraction.ZERO
                        : port.queues().get(q).weight());
        Fraction sum = Arrays.stream(weights).reduce(Fraction.ZERO, Fraction::plus);
        return Arrays.stream(weights)
                .map(weight -> weight.signum() == 0
                        ? weight
                        : port.rate().times(weight).dividedBy(sum))
                .toArray(Fraction[]::new);
    }
}
