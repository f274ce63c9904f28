package dev.tickwire.bench;

import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import dev.tickwire.emulator.output.table.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "pipeline",
        mixinStandardHelpOptions = true,
        description = "Measure the time and allocation of a packet from source to sink.")
final class PipelineCommand implements Callable<Integer> {
    private record Row(String workload, Jmh.Score score) {}

    @Mixin
    private SchedulerOptions options = new SchedulerOptions();

    @Override
    public Integer call() throws RunnerException {
        List<String> workloads = new ArrayList<>();
        options.schedulers().forEach(scheduler -> workloads.add(PipelineBenchmark.ONE_PORT + scheduler));
        workloads.addAll(PipelineBenchmark.OTHERS);
        List<Row> rows = new ArrayList<>();
        for (String workload : workloads) {
            System.err.println(workload);
            rows.add(new Row(workload, options.jmh().pipeline(workload)));
        }
        System.out.print(Text.of(new Table<>(rows)
                .name("workload", Row::workload)
                .column("ns/packet", Unit.ONE_DECIMAL, row -> row.score.nanos())
                .column("±", Unit.ONE_DECIMAL, row -> row.score.errorNanos())
                .column("B/packet", Unit.FOUR_DECIMALS, row -> row.score.bytes())));
        return 0;
    }
}
