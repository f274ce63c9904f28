package dev.tickwire.emulator.build;

import dev.tickwire.core.config.unit.Rate;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.scheduler.QueueSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/** Derives each queue's reserve, weight, quantum and priority from those of them that were given. */
final class Shares {
    /** How queues that have no priority of their own are ranked. */
    enum Ranking {
        AS_LISTED,
        BY_WEIGHT
    }

    /** What the queues without a reserve share when the others have reserved the whole port. */
    private static final Fraction LAST_RESORT = Fraction.of(1, 100);

    private static final Fraction MAX_QUANTUM = Fraction.of(1L << 60);

    private final List<Claim> claims;

    /** The quantum, and the reserve, that go with a weight of 1. */
    private final Fraction bytesPerWeight;

    private final Fraction ratePerWeight;

    private Shares(List<Claim> claims, Fraction portRate, int largestPacket) {
        this.claims = claims;
        bytesPerWeight = bytesPerWeight(largestPacket);
        ratePerWeight = ratePerWeight(portRate);
    }

    /** One spec for each queue: a claim's {@code count} queues share theirs. */
    static List<QueueSpec> queues(List<Claim> claims, Fraction portRate, int largestPacket, Ranking ranking) {
        List<QueueSpec> specs = resolve(claims, portRate, largestPacket, ranking);
        List<QueueSpec> queues = new ArrayList<>();
        for (int i = 0; i < claims.size(); i++) {
            queues.addAll(Collections.nCopies(claims.get(i).count(), specs.get(i)));
        }
        return queues;
    }

    /** One spec for each claim. */
    static List<QueueSpec> resolve(List<Claim> claims, Fraction portRate, int largestPacket, Ranking ranking) {
        Shares shares = new Shares(claims, portRate, largestPacket);
        List<Fraction> weights = new ArrayList<>();
        claims.forEach(claim -> weights.add(shares.weight(claim)));
        Fraction quantumPerWeight = shares.quantumPerWeight(weights, largestPacket);
        int[] priorities = shares.priorities(weights, ranking);
        List<QueueSpec> specs = new ArrayList<>();
        for (int i = 0; i < claims.size(); i++) {
            Claim claim = claims.get(i);
            Fraction weight = weights.get(i);
            Fraction reserve = claim.reservedBytes().orElseGet(() -> weight.times(shares.ratePerWeight));
            long quantum =
                    Math.max(1, weight.times(quantumPerWeight).min(MAX_QUANTUM).round());
            specs.add(new QueueSpec(
                    claim.name(),
                    reserve,
                    Objects.requireNonNullElse(claim.reserve(), new Rate(reserve, false)),
                    weight,
                    priorities[i],
                    Objects.requireNonNullElse(claim.quantum(), quantum),
                    claim.settings()));
        }
        return specs;
    }

    private Fraction weight(Claim claim) {
        if (claim.weight() == null && claim.reserve() != null) {
            return claim.reservedBytes().orElseThrow().dividedBy(ratePerWeight);
        }
        return weightWithoutReserve(claim);
    }

    private Fraction weightWithoutReserve(Claim claim) {
        if (claim.weight() != null) {
            return claim.weight();
        }
        return claim.quantum() == null
                ? Fraction.ONE
                : Fraction.of(claim.quantum()).dividedBy(bytesPerWeight);
    }

    /** By a queue that has both; else the least weight goes with the largest packet; else the least quantum with 1. */
    private Fraction bytesPerWeight(int largestPacket) {
        for (Claim claim : claims) {
            if (claim.weight() != null && claim.quantum() != null) {
                return Fraction.of(claim.quantum()).dividedBy(claim.weight());
            }
        }
        Fraction largest = Fraction.of(largestPacket);
        return least(claim -> Optional.ofNullable(claim.weight()))
                .map(largest::dividedBy)
                .or(() -> least(claim -> Optional.ofNullable(claim.quantum())).map(Fraction::of))
                .orElse(largest);
    }

    /** The queues without a reserve share what is left. If all have one, the least reserve has a weight of 1. */
    private Fraction ratePerWeight(Fraction portRate) {
        Fraction left = portRate;
        Fraction unreservedWeight = Fraction.ZERO;
        for (Claim claim : claims) {
            left = left.minus(claim.reservedBytes().orElse(Fraction.ZERO).times(claim.count()));
            if (claim.reserve() == null) {
                unreservedWeight =
                        unreservedWeight.plus(weightWithoutReserve(claim).times(claim.count()));
            }
        }
        if (unreservedWeight.signum() > 0) {
            return (left.signum() > 0 ? left : portRate.times(LAST_RESORT)).dividedBy(unreservedWeight);
        }
        for (Claim claim : claims) {
            if (claim.weight() != null) {
                return claim.reservedBytes().orElseThrow().dividedBy(claim.weight());
            }
        }
        return least(Claim::reservedBytes).orElse(portRate);
    }

    private Fraction quantumPerWeight(List<Fraction> weights, int largestPacket) {
        for (int i = 0; i < claims.size(); i++) {
            Long quantum = claims.get(i).quantum();
            if (quantum != null) {
                return Fraction.of(quantum).dividedBy(weights.get(i));
            }
        }
        return Fraction.of(largestPacket).dividedBy(Collections.min(weights));
    }

    private int[] priorities(List<Fraction> weights, Ranking ranking) {
        long next = 0;
        TreeSet<Fraction> unranked = new TreeSet<>();
        for (int i = 0; i < claims.size(); i++) {
            Long given = claims.get(i).priority();
            if (given == null) {
                unranked.add(weights.get(i));
            } else {
                next = Math.max(next, given + 1);
            }
        }
        List<Fraction> lightestFirst = List.copyOf(unranked);
        int[] priorities = new int[claims.size()];
        int listed = 0;
        for (int i = 0; i < priorities.length; i++) {
            Long given = claims.get(i).priority();
            if (given != null) {
                priorities[i] = given.intValue();
            } else if (ranking == Ranking.AS_LISTED) {
                priorities[i] = (int) next + listed++;
            } else {
                int heavier = lightestFirst.size() - 1 - Collections.binarySearch(lightestFirst, weights.get(i));
                priorities[i] = (int) next + heavier;
            }
        }
        return priorities;
    }

    private <T extends Comparable<T>> Optional<T> least(Function<Claim, Optional<T>> value) {
        T least = null;
        for (Claim claim : claims) {
            T own = value.apply(claim).orElse(null);
            least = own != null && (least == null || own.compareTo(least) < 0) ? own : least;
        }
        return Optional.ofNullable(least);
    }
}
