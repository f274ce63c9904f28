package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.port.Datapath;
import dev.tickwire.core.port.Pipeline;
import dev.tickwire.core.port.sorter.SorterDesign;
import dev.tickwire.core.port.sorter.Sorting;
import dev.tickwire.core.port.sorter.TagFormat;
import dev.tickwire.emulator.scenario.HardwareKeys;
import java.util.OptionalInt;
import java.util.function.Consumer;

/** The knobs under a port's {@code hardware} key. */
record Hardware(Pipeline pipeline, Sorting sorting, Settings settings) {

    static Hardware of(Settings settings) {
        Datapath datapath = settings.find(HardwareKeys.DATAPATH_WIDTH)
                .map(width -> new Datapath(width.intValue(), settings.get(HardwareKeys.PACKING)))
                .orElse(null);
        Pipeline pipeline = new Pipeline(
                datapath,
                settings.get(HardwareKeys.CLASSIFY_LATENCY) + settings.get(HardwareKeys.ENQUEUE_LATENCY),
                settings.get(HardwareKeys.DECISION_LATENCY),
                settings.get(HardwareKeys.DECISION_INTERVAL));
        Choice<SorterDesign.Factory> sorter = settings.get(HardwareKeys.SORTER);
        SorterDesign design = sorter.factory().create(sorter.settings());
        return new Hardware(pipeline, new Sorting(design, tagFormat(settings)), settings);
    }

    private static TagFormat tagFormat(Settings settings) {
        OptionalInt bits = bits(settings, HardwareKeys.TAG_BITS);
        OptionalInt fractionBits = bits(settings, HardwareKeys.TAG_FRACTION_BITS);
        if (bits.isPresent() && bits.getAsInt() <= fractionBits.orElse(0)) {
            throw settings.error(
                    HardwareKeys.TAG_BITS,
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
                    + settings.get(HardwareKeys.SORTER).name() + " does not see the backlog behind them");
        }
        if (settings.given(HardwareKeys.PACKING) && pipeline.datapath() == null) {
            warnings.accept("`packing` has no effect without a `datapath_width`");
        }
    }
}
