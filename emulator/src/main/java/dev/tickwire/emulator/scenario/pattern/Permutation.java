package dev.tickwire.emulator.scenario.pattern;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.RandomStream;
import java.util.List;
import java.util.stream.IntStream;

/** Each sender has one receiver, which it shares with no other. */
final class Permutation {
    private static final Param<Long> SHIFT = Param.integer("shift", "Sender i sends to receiver i + shift, going round")
            .between(-1_000_000, 1_000_000)
            .optional("drawn from the seed");
    private static final Param<List<Long>> ORDER = Param.integer(
                    "order", "The receiver of each sender, counting from 0")
            .list()
            .optional("drawn from the seed");

    static final Algorithm<TrafficPattern.Factory> TYPE = new Algorithm<>(
            "permutation", "Each sender has a receiver of its own", List.of(SHIFT, ORDER), Permutation::create);

    private Permutation() {}

    static TrafficPattern of(int[] receiverOfSender, int receivers) {
        return sender -> {
            double[] weights = new double[receivers];
            weights[receiverOfSender[sender]] = 1;
            return weights;
        };
    }

    private static TrafficPattern create(Settings settings, TrafficPattern.Ends ends) {
        int senders = ends.senders().size();
        int receivers = ends.receivers().size();
        if (senders > receivers) {
            throw settings.error("a permutation needs a receiver for each of the " + senders + " senders, but `to` has "
                    + receivers);
        }
        if (settings.given(SHIFT) && settings.given(ORDER)) {
            throw settings.error(ORDER, "give `shift` or `order`, not both");
        }
        if (settings.given(SHIFT)) {
            long shift = settings.get(SHIFT);
            return of(
                    IntStream.range(0, senders)
                            .map(i -> Math.floorMod(i + shift, receivers))
                            .toArray(),
                    receivers);
        }
        return of(
                settings.given(ORDER) ? listed(settings, senders, receivers) : shuffled(receivers, ends.random()),
                receivers);
    }

    private static int[] listed(Settings settings, int senders, int receivers) {
        List<Long> order = settings.get(ORDER);
        if (order.size() != senders
                || order.stream().filter(i -> i < receivers).distinct().count() != senders) {
            throw settings.error(
                    ORDER,
                    "`order` needs " + senders + " different numbers from 0 to " + (receivers - 1)
                            + ", one for each sender");
        }
        return order.stream().mapToInt(Long::intValue).toArray();
    }

    /** The inside-out form of the Fisher-Yates shuffle. */
    private static int[] shuffled(int count, RandomStream random) {
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        return order;
    }
}
