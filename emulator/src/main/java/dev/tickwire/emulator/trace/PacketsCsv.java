package dev.tickwire.emulator.trace;

import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.agrona.collections.Int2ObjectHashMap;

/** {@code packets.csv}: a row for each packet at each stage that sends it on or drops it. */
final class PacketsCsv implements TraceWriter {
    private static final String COLUMNS = "packet,flow,stage,queue,size,arrival,start,departure,outcome,member";
    private static final byte[] SENT = OutputFile.encode("sent");

    /** The cells of a stage's rows, and the columns of its tags among those of all stages, or -1. */
    private static final class StageCells {
        final byte[] name;
        final int startTagColumn;
        final int finishTagColumn;
        final long tagDivisor;
        private final Int2ObjectHashMap<byte[]> queues = new Int2ObjectHashMap<>();
        private final IntFunction<byte[]> queueCell;

        StageCells(TracedStage stage, List<String> tagColumns) {
            name = CsvCells.of(stage.name());
            startTagColumn = tagColumns.indexOf(stage.startTagName());
            finishTagColumn = tagColumns.indexOf(stage.finishTagName());
            tagDivisor = stage.tagNames().divisor();
            queueCell = queue -> CsvCells.of(stage.stage().queueName(queue));
        }

        byte[] queue(int queue) {
            return queues.computeIfAbsent(queue, queueCell);
        }
    }

    private final TraceFilter filter;
    private final OutputFile out;
    private final byte[][] flows;
    private final StageCells[] stages;
    private final int tagColumnCount;

    PacketsCsv(TraceSetup setup) {
        filter = setup.filter();
        flows = CsvCells.of(setup.flowNames());
        List<String> tagColumns = setup.stages().stream()
                .flatMap(stage -> Stream.of(stage.startTagName(), stage.finishTagName()))
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        tagColumnCount = tagColumns.size();
        stages = setup.stages().stream()
                .map(stage -> new StageCells(stage, tagColumns))
                .toArray(StageCells[]::new);
        out = setup.open("packets.csv").ascii(COLUMNS);
        tagColumns.forEach(name -> out.put(',').put(CsvCells.of(name)));
        out.put('\n');
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return (kind == Hop.Kind.SENT || kind == Hop.Kind.DROPPED) && filter.keepsStage(stage);
    }

    @Override
    public void observe(Hop hop) {
        boolean sent = hop.kind() == Hop.Kind.SENT;
        if (!filter.keepsPassage(hop)) {
            return;
        }
        StageCells stage = stages[hop.stage()];
        out.number(hop.packet().id).put(',').put(flows[hop.packet().flow]).put(',');
        out.put(stage.name).put(',').put(stage.queue(hop.packet().queue)).put(',');
        out.number(hop.packet().size).put(',').number(hop.packet().arrival).put(',');
        out.number(hop.start()).put(',').number(hop.departure()).put(',');
        (sent ? out.put(SENT) : out.ascii(hop.reason().label())).put(',').number(hop.packet().member);
        for (int column = 0; column < tagColumnCount; column++) {
            out.put(',');
            if (sent && (column == stage.startTagColumn || column == stage.finishTagColumn)) {
                long tag = column == stage.startTagColumn ? hop.packet().startTag : hop.packet().finishTag;
                out.decimal(tag, stage.tagDivisor);
            }
        }
        out.put('\n');
    }
}
