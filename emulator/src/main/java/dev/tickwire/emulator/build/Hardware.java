package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.port.Datapath;
import dev.tickwire.core.port.Pipeline;
import dev.tickwire.core.port.sorter.SorterDesign;
import dev.tickwire.core.port.sorter.Sorters;
import dev.tickwire.core.port.sorter.Sorting;
import dev.tickwire.core.port.sorter.TagFormat;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The knobs under a port's {@code hardware} key. */
record Hardware(Pipeline pipeline, Sorting sorting, Settings settings) {
    private static final long MAX_CYCLES = 1L << 40;

    private static final Param<Long> DATAPATH_WIDTH = Param.size(
                    "datapath_width", "The word that moves from the buffer to the wire in each cycle")
            .between(1, 8192)
            .optional("no limit");
    private static final Param<Datapath.Packing> PACKING = Param.choice(
                    "packing", "Whether each packet begins a new word of the datapath", Datapath.Packing.class)
            .orElse("aligned");
    private static final Param<Long> CLASSIFY_LATENCY =
            cycles("classify_latency", "The time to find an arriving packet's queue");
    private static final Param<Long> ENQUEUE_LATENCY =
            cycles("enqueue_latency", "The time from then until the packet is admitted");
    private static final Param<Long> DECISION_LATENCY =
            cycles("decision_latency", "From the beginning of a decision to the start of its packet");
    private static final Param<Long> DECISION_INTERVAL =
            cycles("decision_interval", "The least time between decisions: the initiation interval");
    private static final Param<Long> TAG_BITS = Param.integer(
                    "tag_bits", "The width of a tag in the sorter, fraction bits included")
            .between(1, Long.SIZE)
            .optional("never wraps round");
    private static final Param<Long> TAG_FRACTION_BITS = Param.integer(
                    "tag_fraction_bits", "A tag counts in steps of 2^-n cycles; n may be negative")
            .between(-TagFormat.MAX_FRACTION_BITS, TagFormat.MAX_FRACTION_BITS)
            .optional("not rounded");
    private static final Param<Choice<SorterDesign.Factory>> SORTER = Param.algorithm(
                    "sorter", "Keeps a tag scheduler's order", Sorters.REGISTRY)
            .orElse("pifo");

    static final Param<Settings> KEY = Param.group(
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

    private static Param<Long> cycles(String name, String meaning) {
        return Param.time(name, meaning).between(0, MAX_CYCLES).orElse("0");
    }

    static Hardware of(Settings settings) {
        Datapath datapath = settings.find(DATAPATH_WIDTH)
                .map(width -> new Datapath(width.intValue(), settings.get(PACKING)))
                .orElse(null);
        Pipeline pipeline = new Pipeline(
                datapath,
                settings.get(CLASSIFY_LATENCY) + settings.get(ENQUEUE_LATENCY),
                settings.get(DECISION_LATENCY),
                settings.get(DECISION_INTERVAL));
        Choice<SorterDesign.Factory> sorter = settings.get(SORTER);
        SorterDesign design = sorter.factory().create(sorter.settings());
        return new Hardware(pipeline, new Sorting(design, tagFormat(settings)), settings);
    }

    private static TagFormat tagFormat(Settings settings) {
        OptionalInt bits = bits(settings, TAG_BITS);
        OptionalInt fractionBits = bits(settings, TAG_FRACTION_BITS);
        if (bits.isPresent() && bits.getAsInt() <= fractionBits.orElse(0)) {
            throw settings.error(
                    TAG_BITS,
                    "`tag_bits` includes the " + fractionBits.orElse(0)
                            + " fraction bits, so it must be more than that");
        }
        return new TagFormat(bits, fractionBits);
    }

    private static OptionalInt bits(Settings settings, Param<Long> param) {
        return settings.find(param).stream().mapToInt(Long::intValue).findFirst();
    }

    boolean isIdeal() {
        return pipeline.isIdeal() && (sorting.isExact() || !sorting.isUsed());
    }

    /** Tells of knobs that do nothing. They are no error, so that one scenario can run under every scheduler. */
    void warnOfIdleKnobs(String scheduler, Consumer<String> warnings) {
        if (!sorting.isExact() && !sorting.isUsed()) {
            warnings.accept(
                    "the scheduler " + scheduler + " sorts no tags, so `sorter` and the tag bits have no effect");
        }
        if (sorting.missesBacklog()) {
            warnings.accept("the scheduler " + scheduler + " sorts only the head of each queue, so the sorter "
                    + settings.get(SORTER).name() + " does not see the backlog behind them");
        }
        if (settings.given(PACKING) && pipeline.datapath() == null) {
            warnings.accept("`packing` has no effect without a `datapath_width`");
        }
    }
}
