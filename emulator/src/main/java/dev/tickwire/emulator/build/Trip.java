package dev.tickwire.emulator.build;

import java.util.List;
import java.util.Optional;

/** A flow's way through the ports and aggregators that stand alone. */
record Trip(Flow flow, List<Target> stations, Target sink) {
    /** Where it goes from one of its stations. */
    Target after(Target station) {
        int next = stations.indexOf(station) + 1;
        return next < stations.size() ? stations.get(next) : sink;
    }

    Optional<PortBuilder> portAfter(Target station) {
        return only(PortBuilder.class, stations.subList(stations.indexOf(station) + 1, stations.size())).stream()
                .findFirst();
    }

    /** What it asks of one of its stations: its own claim, or that of the aggregate that it last joined. */
    Claim claimAt(Target station) {
        List<AggregatorBuilder> passed = only(AggregatorBuilder.class, stations.subList(0, stations.indexOf(station)));
        return passed.isEmpty() ? flow.claim() : passed.get(passed.size() - 1).claimAfter(flow);
    }

    static <T extends Target> List<T> only(Class<T> kind, List<Target> stations) {
        return stations.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
