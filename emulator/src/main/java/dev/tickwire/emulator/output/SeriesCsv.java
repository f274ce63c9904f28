package dev.tickwire.emulator.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.tickwire.emulator.io.Csv;
import dev.tickwire.emulator.observe.series.Series;
import dev.tickwire.emulator.observe.series.TimeSeries;
import dev.tickwire.emulator.observe.series.Window;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.Summary;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** Writes {@code series.csv}: a row for each bin of each flow, port and queue that was offered a packet. */
public final class SeriesCsv {
    private static final String HEADER = "kind,name,port,start,end,offered,passed,dropped,offered_bytes,passed_bytes,"
            + "offered_bps,carried_bps,delay_mean,delay_max,occupancy_mean,occupancy_max";

    private final Summary summary;
    private final CsvWriter csv;
    private final double bpsPerBytePerCycle;

    private SeriesCsv(Summary summary, CsvWriter csv) {
        this.summary = summary;
        this.csv = csv;
        bpsPerBytePerCycle = summary.bitsPerSecond(1);
    }

    /** Writes the table and closes the writer. */
    public static void write(TimeSeries series, Summary summary, Writer out) throws IOException {
        try (CsvWriter csv = Csv.writer(out)) {
            new SeriesCsv(summary, csv).table(series);
        }
    }

    private void table(TimeSeries series) {
        csv.writeRecord(HEADER.split(",", -1));
        rows("total", "total", "", series.total());
        summary.flows().forEach(flow -> rows("flow", flow.name(), "", series.flow(flow.name())));
        for (PortResult port : summary.ports()) {
            rows("port", port.name(), port.name(), series.port(port.name()));
            List<Series> queues = series.queues(port.name());
            for (int queue = 0; queue < queues.size(); queue++) {
                rows("queue", port.queues().get(queue).name(), port.name(), queues.get(queue));
            }
        }
    }

    private void rows(String kind, String name, String port, Series series) {
        if (series.whole().offered() == 0) {
            return;
        }
        for (Window bin : series.bins()) {
            csv.writeRecord(
                    kind,
                    Csv.text(name),
                    Csv.text(port),
                    Long.toString(bin.start()),
                    Long.toString(bin.end()),
                    Long.toString(bin.offered()),
                    Long.toString(bin.passed()),
                    Long.toString(bin.dropped()),
                    Long.toString(bin.offeredBytes()),
                    Long.toString(bin.passedBytes()),
                    number(bin.offeredRate() * bpsPerBytePerCycle),
                    number(bin.carriedRate() * bpsPerBytePerCycle),
                    number(bin.meanDelay()),
                    number(bin.maxDelay()),
                    number(bin.meanOccupancy()),
                    Long.toString(bin.maxOccupancy()));
        }
    }

    /** Most cells of a large table are whole, and need no decimal arithmetic. */
    private static String number(double value) {
        long whole = (long) value;
        return (double) whole == value ? Long.toString(whole) : Csv.number(value);
    }
}
