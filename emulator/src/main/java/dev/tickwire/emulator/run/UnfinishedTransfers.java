package dev.tickwire.emulator.run;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Transfers;
import java.util.Optional;

/** Tells when a flow's completion times leave out its slowest transfers, since those have not ended. */
final class UnfinishedTransfers {
    /** One that has run this many times as long as the slowest completed one is no mere latecomer. */
    private static final double MUCH_LONGER = 2;

    private static final double LARGE_SHARE = 0.2;

    private UnfinishedTransfers() {}

    static Optional<String> warning(FlowResult flow, Formats formats) {
        Transfers transfers = flow.transfers().orElse(Transfers.NONE);
        if (transfers.unfinished() == 0) {
            return Optional.empty();
        }
        long all = transfers.completed() + transfers.unfinished();
        double least = flow.figure("unfinished_time_min").orElseThrow();
        double most = flow.figure("unfinished_time_max").orElseThrow();
        boolean many = (double) transfers.unfinished() >= LARGE_SHARE * (double) all && most > transfers.meanTime();
        if (transfers.completed() > 0 && !many && most <= MUCH_LONGER * transfers.maxTime()) {
            return Optional.empty();
        }
        String ages = formats.time(least)
                + (formats.time(least).equals(formats.time(most)) ? "" : " to " + formats.time(most));
        return Optional.of("flow " + Names.quote(flow.name()) + ": " + transfers.unfinished() + " of "
                + Names.counted(all, "transfer") + (transfers.unfinished() == 1 ? " is" : " are") + " unfinished after "
                + ages + ", which its completion times leave out");
    }
}
