package dev.tickwire.emulator.output;

import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.observe.series.Series;
import dev.tickwire.emulator.observe.series.TimeSeries;
import dev.tickwire.emulator.observe.series.Window;
import dev.tickwire.emulator.output.table.CsvFile;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.Summary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The table of {@code series.csv}: a row for each bin of each flow, port and queue that was offered a packet. */
public final class SeriesCsv {
    private record Subject(String kind, String name, String port, Series series) {}

    private record Row(Subject of, Window bin) {}

    private SeriesCsv() {}

    public static OutputFolder.Content of(TimeSeries series, Summary summary) {
        double bpsPerBytePerCycle = summary.bitsPerSecond(1);
        List<Subject> subjects = subjects(series, summary);
        // There may be a million rows, so they are made as they are written.
        Iterable<Row> rows = () -> subjects.stream().flatMap(SeriesCsv::rows).iterator();
        return new CsvFile<>(new Table<>(rows)
                .name("kind", row -> row.of.kind)
                .name("name", row -> row.of.name)
                .name("port", row -> row.of.port)
                .column("start", row -> row.bin.start())
                .column("end", row -> row.bin.end())
                .column("offered", row -> row.bin.offered())
                .column("passed", row -> row.bin.passed())
                .column("dropped", row -> row.bin.dropped())
                .column("offered_bytes", row -> row.bin.offeredBytes())
                .column("passed_bytes", row -> row.bin.passedBytes())
                .column("offered_bps", row -> number(row.bin.offeredRate() * bpsPerBytePerCycle))
                .column("carried_bps", row -> number(row.bin.carriedRate() * bpsPerBytePerCycle))
                .column("delay_mean", row -> number(row.bin.meanDelay()))
                .column("delay_max", row -> number(row.bin.maxDelay()))
                .column("occupancy_mean", row -> row.bin.meanOccupancy())
                .column("occupancy_max", row -> row.bin.maxOccupancy()));
    }

    private static List<Subject> subjects(TimeSeries series, Summary summary) {
        List<Subject> subjects = new ArrayList<>(List.of(new Subject("total", "total", "", series.total())));
        summary.flows().forEach(flow -> subjects.add(new Subject("flow", flow.name(), "", series.flow(flow.name()))));
        for (PortResult port : summary.ports()) {
            subjects.add(new Subject("port", port.name(), port.name(), series.port(port.name())));
            List<Series> queues = series.queues(port.name());
            for (int queue = 0; queue < queues.size(); queue++) {
                subjects.add(new Subject("queue", port.queues().get(queue).name(), port.name(), queues.get(queue)));
            }
        }
        return subjects;
    }

    private static Stream<Row> rows(Subject subject) {
        List<Window> bins = subject.series.bins();
        return bins.stream().anyMatch(bin -> bin.offered() > 0)
                ? bins.stream().map(bin -> new Row(subject, bin))
                : Stream.empty();
    }

    /** A whole number keeps all its digits. */
    private static Number number(double value) {
        long whole = (long) value;
        if ((double) whole == value) {
            return whole;
        }
        return value;
    }
}
