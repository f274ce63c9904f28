package dev.tickwire.core.conditioner;

import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.packet.Colour;
import dev.tickwire.core.packet.Marks;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.stats.ColourCounts;
import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.Metrics;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Holds packets against a profile, and marks or refuses each by its colour. It never delays one. */
public final class Policer {
    /** Makes a profile from its settings. The mean size turns a rate in packets into bytes. */
    public interface Factory {
        Profile create(Settings settings, Fraction meanSize);
    }

    /** A policer's settings, which any number of policers can share. */
    public static final class Profile {
        private final Supplier<Meter> meters;
        private final Marking marking;

        Profile(Supplier<Meter> meters, Marking marking) {
            this.meters = meters;
            this.marking = marking;
        }

        /** What its policers may write on packets. */
        public Marks marks() {
            return marking.marks();
        }

        public Policer newPolicer() {
            return new Policer(meters.get(), marking);
        }

        /** A policer for each of that many flows or queues: the same one throughout, if it is to be shared. */
        public List<Policer> newPolicers(int count) {
            return marking.isShared()
                    ? Collections.nCopies(count, newPolicer())
                    : Stream.generate(this::newPolicer).limit(count).toList();
        }
    }

    /** The rule that gives each packet its colour. */
    interface Meter {
        /** Charges for a packet. A meter never gives a better colour than the one that the packet came with. */
        Colour measure(int size, Colour incoming, long now);
    }

    private final Meter meter;
    private final Marking marking;
    private final ColourCounts verdicts = new ColourCounts();

    private Policer(Meter meter, Marking marking) {
        this.meter = meter;
        this.marking = marking;
    }

    /** Marks a packet, and returns false if it is to be dropped. The cycles that it is given must not go back. */
    public boolean admit(Packet packet, long now) {
        packet.setColour(meter.measure(packet.size, marking.isColourAware() ? packet.colour() : Colour.GREEN, now));
        verdicts.record(packet);
        return marking.apply(packet);
    }

    /** Adds how many packets it found of each colour. */
    public void report(Metrics figures) {
        for (Colour colour : marking.colours()) {
            figures.add("metered_" + ColourCounts.label(colour), Metric.Unit.COUNT, (double) verdicts.of(colour));
        }
    }

    /** Reports what {@link Profile#newPolicers} gave, counting a shared policer once. */
    public static void report(List<Policer> policers, Metrics figures) {
        policers.stream().distinct().forEach(policer -> policer.report(figures));
    }
}
