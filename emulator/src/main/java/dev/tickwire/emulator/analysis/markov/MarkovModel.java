package dev.tickwire.emulator.analysis.markov;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Context;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finite queues with Poisson arrivals and exponential service, whose service rates depend on the congestion level
 * (Dalakoti 2007, section 3.4). Each queue is served at its own rate, and gains nothing when another is empty.
 *
 * @param thresholds for each level after the first, the packets in all the queues from which it holds
 */
public record MarkovModel(List<Queue> queues, List<Long> thresholds) {
    /**
     * One queue. Rates are in packets a second.
     *
     * @param limit the most packets that it holds, the one in service included
     * @param serviceRates one for each congestion level
     */
    public record Queue(String name, int limit, double arrivalRate, List<Double> serviceRates) {}

    private static final int MAX_STATES = 1_000_000;
    private static final double MIN_RATE = 1e-6;
    private static final double MAX_RATE = 1e12;
    private static final Param<String> NAME = Param.text("name", "The queue's name in the results");
    private static final Param<Capacity> LIMIT = Param.capacity(
                    "limit", "The most packets that it holds, the one in service included")
            .positive();
    private static final Param<Rate> ARRIVAL_RATE = Param.rate("arrival_rate", "The packets offered, as in 10 pps");
    private static final Param<List<Rate>> SERVICE_RATE = Param.rate(
                    "service_rate", "The rate of service at each congestion level, or one for all")
            .list();
    private static final Param<List<Settings>> QUEUES = Param.group(
                    "queues", "The queues", List.of(NAME, LIMIT, ARRIVAL_RATE, SERVICE_RATE))
            .list();
    private static final Param<List<Capacity>> THRESHOLDS = Param.capacity(
                    "thresholds", "The packets in all the queues from which each further congestion level holds")
            .positive()
            .list()
            .orElse("[]");

    /** Reads a model's file. Throws {@link BadInput} if it is wrong or too large. */
    public static MarkovModel of(Node root) {
        // At 1 Hz, a rate per cycle is a rate per second.
        Settings model = Settings.bind(List.of(QUEUES, THRESHOLDS), root, Context.of(Fraction.ONE));
        List<Long> thresholds = thresholds(model);
        List<Queue> queues = new ArrayList<>();
        long states = 1;
        for (Settings entry : model.get(QUEUES)) {
            long limit = packets(entry.get(LIMIT), entry.place(LIMIT));
            states *= Math.min(limit, MAX_STATES) + 1;
            if (states > MAX_STATES) {
                throw entry.error(LIMIT, "this passes the limit of 1,000,000 states; use shorter or fewer queues");
            }
            String name = entry.get(NAME);
            if (queues.stream().anyMatch(queue -> queue.name.equals(name))) {
                throw entry.error(NAME, "there is already a queue called " + Names.quote(name) + "; rename one");
            }
            double arrivalRate = perSecond(entry.get(ARRIVAL_RATE), entry.place(ARRIVAL_RATE));
            queues.add(new Queue(name, (int) limit, arrivalRate, serviceRates(entry, thresholds.size() + 1)));
        }
        if (queues.isEmpty()) {
            throw model.error(QUEUES, "there are no queues; list at least one");
        }
        return new MarkovModel(List.copyOf(queues), thresholds);
    }

    private static List<Long> thresholds(Settings model) {
        List<Long> thresholds = new ArrayList<>();
        for (Capacity threshold : model.get(THRESHOLDS)) {
            Place place = model.place(THRESHOLDS, thresholds.size());
            long packets = packets(threshold, place);
            if (!thresholds.isEmpty() && packets <= thresholds.get(thresholds.size() - 1)) {
                throw new BadInput(place, "each threshold must be above the one before it");
            }
            thresholds.add(packets);
        }
        return List.copyOf(thresholds);
    }

    private static List<Double> serviceRates(Settings queue, int levels) {
        List<Rate> rates = queue.get(SERVICE_RATE);
        if (rates.size() != 1 && rates.size() != levels) {
            throw queue.error(
                    SERVICE_RATE,
                    "found " + rates.size() + " rates, but `thresholds` makes " + Names.counted(levels, "level")
                            + "; give one for each level, or one for all");
        }
        return IntStream.range(0, levels)
                .mapToObj(level -> perSecond(rates.get(level % rates.size()), queue.place(SERVICE_RATE, level)))
                .toList();
    }

    private static long packets(Capacity capacity, Place place) {
        if (capacity.unit() != Capacity.Unit.PACKETS) {
            throw new BadInput(place, "the model counts packets; write for example 10 packets");
        }
        return capacity.amount();
    }

    private static double perSecond(Rate rate, Place place) {
        if (!rate.inPackets()) {
            throw new BadInput(place, "the model counts packets; write for example 10 pps");
        }
        double packets = rate.perCycle().doubleValue();
        if (packets < MIN_RATE || packets > MAX_RATE) {
            throw new BadInput(place, "a rate must be from 0.000001 pps to 1000 Gpps");
        }
        return packets;
    }

    /** The same queues under plain WFQ, which keeps the first level's rates at all levels. */
    public MarkovModel withFixedRates() {
        return new MarkovModel(
                queues.stream()
                        .map(queue -> new Queue(
                                queue.name,
                                queue.limit,
                                queue.arrivalRate,
                                Collections.nCopies(levels(), queue.serviceRates.get(0))))
                        .toList(),
                thresholds);
    }

    public int levels() {
        return thresholds.size() + 1;
    }

    /** Finds the steady state. Throws {@link BadInput} if a large chain does not settle. */
    public SteadyState solve() {
        Chain chain = new Chain(this);
        return SteadyState.of(chain, Balance.solve(chain));
    }
}
