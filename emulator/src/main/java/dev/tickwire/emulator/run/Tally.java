package dev.tickwire.emulator.run;

import dev.tickwire.core.stats.DropCounts;
import dev.tickwire.core.stats.OfferMeter;
import dev.tickwire.core.stats.TrafficMeter;
import dev.tickwire.emulator.run.result.Counts;

/** Adds up the meters of some flows or queues. */
final class Tally {
    private final DropCounts drops = new DropCounts();
    private final long measuredCycles;
    private long offered;
    private long passed;
    private long offeredBytes;
    private long passedBytes;
    private long carriedBytes;
    private double delayChanges;
    private long delayChangeCount;

    Tally(long measuredCycles) {
        this.measuredCycles = measuredCycles;
    }

    Tally add(OfferMeter offers, TrafficMeter traffic, DropCounts dropped) {
        offered += offers.packets();
        offeredBytes += offers.bytes();
        passed += traffic.packets();
        passedBytes += traffic.bytes();
        carriedBytes += traffic.carriedBytes();
        delayChanges += traffic.jitter() * (double) traffic.jitterSamples();
        delayChangeCount += traffic.jitterSamples();
        drops.add(dropped);
        return this;
    }

    Counts counts() {
        return new Counts(
                offered, passed, drops.byLabel(), offeredBytes, passedBytes, rate(offeredBytes), rate(carriedBytes));
    }

    double jitter() {
        return delayChangeCount == 0 ? 0 : delayChanges / (double) delayChangeCount;
    }

    private double rate(long bytes) {
        return measuredCycles == 0 ? 0 : (double) bytes / (double) measuredCycles;
    }
}
