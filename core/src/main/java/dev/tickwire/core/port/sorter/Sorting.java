package dev.tickwire.core.port.sorter;

import dev.tickwire.core.stats.Metric;
import dev.tickwire.core.stats.MetricSink;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Makes a port's sorters to one design and tag format, and accounts for what they cost and lose. */
public final class Sorting implements Sorter.Factory {
    private record Made(Sorter.Needs needs, NarrowTags tags, InversionMeter meter) {}

    private final SorterDesign design;
    private final TagFormat format;

    /** None for a scheduler without tags, and several for nested ones. */
    private final List<Made> made = new ArrayList<>();

    public Sorting(SorterDesign design, TagFormat format) {
        this.design = design;
        this.format = format;
    }

    @Override
    public Sorter create(Sorter.Needs needs) {
        NarrowTags tags = new NarrowTags(design.create(needs), format, needs.unitsPerCycle());
        InversionMeter meter = new InversionMeter(tags);
        made.add(new Made(needs, tags, meter));
        return meter;
    }

    @Override
    public boolean isExact() {
        return design.isExact() && format.isExact();
    }

    /** Whether the scheduler asked for a sorter. */
    public boolean isUsed() {
        return !made.isEmpty();
    }

    /** Whether the design works by refusing arrivals, but the scheduler lets it hold only the head of each queue. */
    public boolean missesBacklog() {
        return design.refusesPackets()
                && made.stream().anyMatch(sorter -> sorter.needs().headsOnly());
    }

    /** The bits of the tags that the scheduler keeps: one for each queue, and virtual time. */
    public long tagBits() {
        return made.stream()
                .mapToLong(sorter -> (sorter.needs().queues() + 1L) * width())
                .sum();
    }

    /** The bits of the sorters, for a buffer of that many packets. */
    public long sorterBits(long packets, int pointerBits) {
        return made.stream()
                .map(Made::needs)
                .mapToLong(
                        needs -> design.stateBits(needs.headsOnly() ? needs.queues() : packets, width(), pointerBits))
                .sum();
    }

    public void report(MetricSink report) {
        if (!isUsed()) {
            return;
        }
        long inversions =
                made.stream().mapToLong(sorter -> sorter.meter().inversions()).sum();
        long removals =
                made.stream().mapToLong(sorter -> sorter.meter().removals()).sum();
        int bitsNeeded = made.stream()
                .mapToInt(sorter -> sorter.tags().bitsNeeded())
                .max()
                .orElseThrow();
        report.stage().add("inversions", Metric.Unit.COUNT, (double) inversions);
        report.stage().add("inversion_share", Metric.Unit.RATIO, (double) inversions / (double) Math.max(1, removals));
        report.stage().add("tag_bits_needed", Metric.Unit.COUNT, bitsNeeded);
        String effect = String.format(Locale.ROOT, "%,d inversion%s followed", inversions, inversions == 1 ? "" : "s");
        if (made.stream().anyMatch(sorter -> sorter.tags().hasMisread())) {
            report.warn("too few tag bits: tags of " + width() + " bits wrapped round past each other, and " + effect
                    + "; this run's tags spanned " + bitsNeeded
                    + " bits, but misordering spreads them: run without `tag_bits` and read `tag_bits_needed`");
        } else if (inversions > 0 && design.isExact()) {
            report.warn("too few tag bits after the point: different tags were rounded to the same, and " + effect
                    + "; raise `tag_fraction_bits`");
        }
    }

    private int width() {
        return format.bits().orElse(Long.SIZE);
    }
}
