package dev.tickwire.bench;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import dev.tickwire.emulator.output.table.Unit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "schedulers",
        mixinStandardHelpOptions = true,
        description = "Rank the schedulers by the time of an enqueue and a dequeue.")
final class SchedulersCommand implements Callable<Integer> {
    private record Row(String scheduler, Jmh.Score score) {}

    @Mixin
    private SchedulerOptions options = new SchedulerOptions();

    @Option(names = "--queues", split = ",", paramLabel = "N", description = "Multiples of 8. Default: 8,1024,65536.")
    private int[] queueCounts = {8, 1024, 65_536};

    @Override
    public Integer call() throws RunnerException {
        if (Arrays.stream(queueCounts).anyMatch(queues -> queues <= 0 || queues % BackloggedPort.CLASSES != 0)) {
            throw new BadInput("--queues takes multiples of 8, not " + Arrays.toString(queueCounts));
        }
        List<String> schedulers = options.schedulers();
        for (int queues : queueCounts) {
            List<Row> rows = new ArrayList<>();
            List<String> full = new ArrayList<>();
            for (String scheduler : schedulers) {
                if (new BackloggedPort(scheduler, queues).holdsAll()) {
                    System.err.printf(Locale.ROOT, "%s at %,d queues%n", scheduler, queues);
                    rows.add(new Row(scheduler, options.jmh().scheduler(scheduler, queues)));
                } else {
                    full.add(scheduler);
                }
            }
            System.out.printf(Locale.ROOT, "%n%,d backlogged queues%n%s", queues, ranking(rows));
            full.forEach(scheduler -> System.out.println(scheduler + " does not hold this many packets"));
        }
        return 0;
    }

    private static String ranking(List<Row> rows) {
        rows.sort(Comparator.comparingDouble(row -> row.score.nanos()));
        return Text.of(new Table<>(rows, new Formats(Fraction.of(1_000_000_000)))
                .name("scheduler", Row::scheduler)
                .column("ns/packet", Unit.ONE_DECIMAL, row -> row.score.nanos())
                .column("±", Unit.ONE_DECIMAL, row -> row.score.errorNanos())
                .column("line rate at 64 B", Unit.BYTES_PER_CYCLE, row -> 64 / row.score.nanos())
                .column("at 1,500 B", Unit.BYTES_PER_CYCLE, row -> 1500 / row.score.nanos())
                .column("B/packet", Unit.FOUR_DECIMALS, row -> row.score.bytes()));
    }
}
