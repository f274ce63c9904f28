package dev.tickwire.core.port;

import dev.tickwire.core.collections.Cold;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.ColourCounts;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.Metrics;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/** What a queue was offered and what it dropped, by colour, and the ECN marks that it made. */
@Cold
final class ColourMeter {
    /** Green arrivals, which are nearly all in most runs, are not counted here: they are the rest. */
    private final ColourCounts offered = new ColourCounts();

    private final ColourCounts dropped = new ColourCounts();
    private long marks;

    void offeredOutOfProfile(Packet packet) {
        offered.record(packet);
    }

    void dropped(Packet packet) {
        dropped.record(packet);
    }

    void marked() {
        marks++;
    }

    /** Reports on some queues together. Colours are left out if all packets were green, and marks if there were none. */
    static void report(List<QueueMeter> queues, Metrics figures) {
        List<ColourMeter> meters = new ArrayList<>(queues.size());
        queues.forEach(queue -> meters.add(queue.colours()));
        long marks = sum(meters, meter -> meter.marks);
        if (marks > 0) {
            figures.add("ecn_marks", Metric.Unit.COUNT, (double) marks);
        }
        long others = sum(meters, meter -> meter.offered.of(Colour.YELLOW) + meter.offered.of(Colour.RED));
        if (others == 0) {
            return;
        }
        long green = sum(queues, queue -> queue.offered().packets()) - others;
        for (Colour colour : Colour.values()) {
            long offered = colour == Colour.GREEN ? green : sum(meters, meter -> meter.offered.of(colour));
            long dropped = sum(meters, meter -> meter.dropped.of(colour));
            if (offered > 0) {
                String label = ColourCounts.label(colour);
                figures.add(label + "_offered", Metric.Unit.COUNT, (double) offered);
                figures.add(label + "_dropped", Metric.Unit.COUNT, (double) dropped);
                figures.add(label + "_loss", Metric.Unit.RATIO, (double) dropped / (double) offered);
            }
        }
    }

    private static <T> long sum(List<T> items, ToLongFunction<T> count) {
        long sum = 0;
        for (T item : items) {
            sum += count.applyAsLong(item);
        }
        return sum;
    }
}
