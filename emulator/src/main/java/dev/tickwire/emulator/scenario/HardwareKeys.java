package dev.tickwire.emulator.scenario;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.port.Datapath;
import dev.tickwire.core.port.sorter.SorterDesign;
import dev.tickwire.core.port.sorter.Sorters;
import dev.tickwire.core.port.sorter.TagFormat;
import java.util.List;

/** The keys under a port's {@code hardware}. */
public final class HardwareKeys {
    private static final long MAX_CYCLES = 1L << 40;

    public static final Param<Long> DATAPATH_WIDTH = Param.size(
                    "datapath_width", "The word that moves from the buffer to the wire in each cycle")
            .between(1, 8192)
            .optional("no limit");

    public static final Param<Datapath.Packing> PACKING = Param.choice(
                    "packing", "Whether each packet begins a new word of the datapath", Datapath.Packing.class)
            .orElse("aligned");

    public static final Param<Long> CLASSIFY_LATENCY =
            cycles("classify_latency", "The time to find an arriving packet's queue");

    public static final Param<Long> ENQUEUE_LATENCY =
            cycles("enqueue_latency", "The time from then until the packet is admitted");

    public static final Param<Long> DECISION_LATENCY =
            cycles("decision_latency", "From the beginning of a decision to the start of its packet");

    public static final Param<Long> DECISION_INTERVAL =
            cycles("decision_interval", "The least time between decisions: the initiation interval");

    public static final Param<Long> TAG_BITS = Param.integer(
                    "tag_bits", "The width of a tag in the sorter, fraction bits included")
            .between(1, Long.SIZE)
            .optional("never wraps round");

    public static final Param<Long> TAG_FRACTION_BITS = Param.integer(
                    "tag_fraction_bits", "A tag counts in steps of 2^-n cycles; n may be negative")
            .between(-TagFormat.MAX_FRACTION_BITS, TagFormat.MAX_FRACTION_BITS)
            .optional("not rounded");

    public static final Param<Choice<SorterDesign.Factory>> SORTER = Param.algorithm(
                    "sorter", "Keeps a tag scheduler's order", Sorters.REGISTRY)
            .orElse("pifo");

    public static final Param<Settings> HARDWARE = Param.group(
                    "hardware",
                    "Implementation knobs; giving it also reports their costs and losses",
                    List.of(
                            DATAPATH_WIDTH,
                            PACKING,
                            CLASSIFY_LATENCY,
                            ENQUEUE_LATENCY,
                            DECISION_LATENCY,
                            DECISION_INTERVAL,
                            TAG_BITS,
                            TAG_FRACTION_BITS,
                            SORTER))
            .optional("ideal");

    private HardwareKeys() {}

    private static Param<Long> cycles(String name, String meaning) {
        return Param.time(name, meaning).between(0, MAX_CYCLES).orElse("0");
    }
}
