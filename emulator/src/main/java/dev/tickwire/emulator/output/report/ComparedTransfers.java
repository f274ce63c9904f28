package dev.tickwire.emulator.output.report;

import dev.tickwire.emulator.output.report.page.Page;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Unit;
import dev.tickwire.emulator.run.result.FlowResult;
import dev.tickwire.emulator.run.result.Summary;
import dev.tickwire.emulator.run.result.Transfers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The part of a comparison that sets the flows' completion times side by side. */
final class ComparedTransfers {
    private static final int MOST_FLOWS = 12;

    private record Row(String flow, String scheduler, Transfers transfers) {}

    private ComparedTransfers() {}

    /** Takes the results of the same flows, by scheduler. */
    static void addTo(Page page, Map<String, Summary> results) {
        Summary first = results.values().iterator().next();
        List<Integer> flows = IntStream.range(0, first.flows().size())
                .filter(flow -> first.flows().get(flow).transfers().isPresent())
                .boxed()
                .toList();
        if (flows.isEmpty()) {
            return;
        }
        List<Row> rows = new ArrayList<>();
        for (int index : flows) {
            results.forEach((scheduler, summary) -> {
                FlowResult flow = summary.flows().get(index);
                rows.add(new Row(flow.name(), scheduler, flow.transfers().orElseThrow()));
            });
        }
        Table<Row> table = Table.first(MOST_FLOWS * results.size(), rows, first.formats())
                .name("flow", Row::flow)
                .name("scheduler", Row::scheduler)
                .column("transfers", Unit.COUNT, row -> row.transfers.completed())
                .column("unfinished", Unit.COUNT, row -> row.transfers.unfinished())
                .column("mean completion time", Unit.CYCLES, row -> row.transfers.meanTime())
                .column("p99", Unit.CYCLES, row -> row.transfers.p99Time())
                .column("max", Unit.CYCLES, row -> row.transfers.maxTime());
        page.section("Completion times")
                .text("The times leave out the unfinished transfers."
                        + (table.leftOut() > 0 ? " compare.csv has " + table.more() + " rows." : ""))
                .table(table);
    }
}
