package dev.tickwire.emulator.analysis.golden;

import static dev.tickwire.core.math.Cycles.NEVER;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.unit.Capacity;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.Datapath;
import dev.tickwire.core.port.Pipeline;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.scheduler.Ceiling;
import dev.tickwire.core.port.scheduler.PortSpec;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.emulator.build.PortBuilder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Verilog include file that describes an exported port. */
final class Header {
    static final String FILE = "params.vh";

    private static final String END_CYCLE = "TW_END_CYCLE";
    private static final String NONE = "TW_NONE";
    private static final Pattern END_LINE = Pattern.compile(END_CYCLE + " = (?:" + NONE + "|64'd(\\d{1,18}));");
    private static final List<Capacity.Unit> LIMIT_UNITS = List.of(Capacity.Unit.PACKETS, Capacity.Unit.BYTES);
    private static final long RESERVE_SCALE = 1L << 32;

    private final StringBuilder text = new StringBuilder();

    private Header() {}

    static String text(PortBuilder station, Export.Totals totals, long endCycle) {
        Header header = new Header();
        header.comment("Port " + station.name() + ", scheduler "
                + station.layout().schedulerName() + ". Written by tickwire golden export.");
        header.scalar(NONE, "{64{1'b1}}", "no limit, or no end");
        header.run(totals, endCycle);
        header.timing(station);
        header.queues(station.layout().spec(), station.port().backlog().buffer());
        header.ceilings(station.layout().ceilings());
        return header.text.toString();
    }

    /** The first cycle that the exported run did not reach, or NEVER. */
    static long endCycle(Path folder, Consumer<String> warnings) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            throw new BadInput(folder + ": no " + FILE + " here; name the folder that `tickwire golden export` wrote");
        }
        try (Lines lines = new Lines(file, warnings)) {
            for (String line = lines.next(); line != null; line = lines.next()) {
                Matcher end = END_LINE.matcher(line);
                if (end.find()) {
                    return end.group(1) == null ? NEVER : Long.parseLong(end.group(1));
                }
            }
        }
        throw new BadInput(file + ": " + END_CYCLE + " is missing or was changed; export the port again");
    }

    private void run(Export.Totals totals, long endCycle) {
        scalar("TW_PACKETS", number(totals.packets()), "words in stimulus.hex");
        scalar("TW_DEPARTURES", number(totals.sent()), "words in " + Outcome.SENT.file);
        scalar("TW_DROPS", number(totals.dropped()), "words in " + Outcome.DROPPED.file);
        scalar("TW_LAST_CYCLE", number(totals.lastCycle()), "simulate up to and including this cycle");
        scalar(END_CYCLE, endCycle == NEVER ? NONE : number(endCycle), "later starts and drops are not compared");
    }

    private void timing(PortBuilder station) {
        Fraction rate = station.rate().limitedTo(1L << 32);
        Pipeline pipeline = station.port().pipeline();
        Datapath datapath = pipeline.datapath();
        boolean aligned = datapath != null && datapath.packing() == Datapath.Packing.ALIGNED;
        scalar("TW_RATE_BYTES", number(rate.numerator().longValueExact()), "the wire sends so many bytes");
        scalar("TW_RATE_CYCLES", number(rate.denominator().longValueExact()), "in so many cycles");
        scalar("TW_DATAPATH_BYTES", datapath == null ? NONE : number(datapath.widthBytes()), "in each word");
        scalar("TW_ALIGNED", number(aligned ? 1 : 0), "whether each packet begins a word");
        scalar("TW_ADMISSION_LATENCY", number(pipeline.admissionCycles()), "cycles to classify and enqueue");
        scalar("TW_DECISION_LATENCY", number(pipeline.decisionCycles()), "cycles");
        scalar("TW_DECISION_INTERVAL", number(pipeline.intervalCycles()), "cycles");
    }

    private void queues(PortSpec port, Buffer buffer) {
        scalar("TW_LARGEST_PACKET", number(port.largestPacket()), "bytes");
        for (Capacity.Unit unit : LIMIT_UNITS) {
            scalar("TW_BUFFER_" + unit.name(), limit(buffer.capacity(), unit), "shared by the queues");
        }
        scalar("TW_CELL_BYTES", number(buffer.footprint(1)), "a packet fills whole cells of the buffer");
        scalar("TW_QUEUES", number(port.queues().size()), "queue q's value below is at [64*q +: 64]");
        List<QueueRun> runs = port.runs();
        for (QueueRun run : runs) {
            String last = run.count() == 1 ? "" : " to " + (run.end() - 1);
            comment("  " + run.first() + last + ": " + run.spec().name());
        }
        vector("TW_QUANTA", runs, run -> number(run.spec().quantum()), "bytes");
        vector("TW_PRIORITIES", runs, run -> number(run.spec().priority()), "0 is served first");
        vector(
                "TW_RESERVES",
                runs,
                run -> number(run.spec().reserve().times(RESERVE_SCALE).round()),
                "bytes per cycle, with 32 fraction bits");
        for (Capacity.Unit unit : LIMIT_UNITS) {
            vector("TW_LIMIT_" + unit.name(), runs, run -> limit(buffer.capacity(run.first()), unit), "of each queue");
        }
    }

    private void ceilings(List<Ceiling> ceilings) {
        for (int i = 0; i < ceilings.size(); i++) {
            Ceiling ceiling = ceilings.get(i);
            String name = "TW_CEILING_" + i;
            comment("The max_rate of " + ceiling.name());
            scalar(name + "_FIRST_QUEUE", number(ceiling.firstLeaf()), "from this queue on");
            scalar(name + "_BUCKETS", number(ceiling.count()), "there are so many buckets");
            scalar(name + "_QUEUES", number(ceiling.leavesEach()), "each shared by so many queues");
            scalar(
                    name + "_RATE",
                    number(ceiling.rate().times(RESERVE_SCALE).round()),
                    "bytes per cycle, with 32 fraction bits");
            scalar(name + "_BURST", number(ceiling.burstBytes()), "bytes");
        }
    }

    private void scalar(String name, String value, String meaning) {
        text.append("localparam [63:0] " + name + " = " + value + "; // " + meaning + "\n");
    }

    /** A concatenation lists its highest part first. */
    private void vector(String name, List<QueueRun> runs, Function<QueueRun, String> value, String meaning) {
        text.append("localparam [64*TW_QUEUES-1:0] " + name + " = { // " + meaning + "\n");
        for (int i = runs.size() - 1; i >= 0; i--) {
            QueueRun run = runs.get(i);
            text.append("    {" + run.count() + "{" + value.apply(run) + (i == 0 ? "}}};\n" : "}},\n"));
        }
    }

    /** Users' names stay in their comment, in the ASCII that every tool reads. */
    private void comment(String words) {
        text.append("// ").append(words.replaceAll("[^ -~]|\\\\", "?")).append('\n');
    }

    private static String limit(Capacity limit, Capacity.Unit unit) {
        return limit.isUnlimited() || limit.unit() != unit ? NONE : number(limit.amount());
    }

    private static String number(long value) {
        return "64'd" + value;
    }
}
