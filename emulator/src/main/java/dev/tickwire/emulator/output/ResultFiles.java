package dev.tickwire.emulator.output;

import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.run.result.PortResult;
import dev.tickwire.emulator.run.result.QueueResult;
import dev.tickwire.emulator.run.result.Summary;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes {@code summary.json} and the CSV tables. */
public final class ResultFiles {
    private ResultFiles() {}

    public static void write(Summary summary, OutputFolder folder) {
        Fields fields = new Fields(summary);
        folder.write("summary.json", out -> Json.write(fields.all(), out));

        CsvTable flows = new CsvTable();
        summary.flows().forEach(flow -> flows.add(fields.flow(flow)));
        folder.write("flows.csv", flows::writeTo);

        CsvTable ports = new CsvTable();
        CsvTable queues = new CsvTable();
        for (PortResult port : summary.ports()) {
            ports.add(fields.port(port));
            for (QueueResult queue : port.queues()) {
                Map<String, Object> row = new LinkedHashMap<>(Map.of("port", port.name()));
                row.putAll(fields.queue(queue));
                queues.add(row);
            }
        }
        folder.write("ports.csv", ports::writeTo);
        folder.write("queues.csv", queues::writeTo);

        if (!summary.stages().isEmpty()) {
            CsvTable stages = new CsvTable();
            summary.stages().forEach(stage -> stages.add(fields.stage(stage)));
            folder.write("stages.csv", stages::writeTo);
        }
    }
}
