package dev.tickwire.emulator.trace;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.observe.TracedStage;
import java.util.List;
import java.util.Objects;
import org.agrona.collections.Int2ObjectHashMap;

/** {@code PORT.pcap}: the packets that leave each port, stamped with their departures. */
final class PcapTrace implements TraceWriter {
    /** Each is an open file, with its buffers. */
    private static final int MAX_PORTS = 1000;

    /** The files of one port, by link type. */
    private record Tap(String port, String fileStem, Int2ObjectHashMap<PcapFile> files, SyntheticFrame frame) {}

    private final TraceSetup setup;
    private final TimeUnits nanoseconds;
    private final SafeNames names = SafeNames.fileNames();
    private final Int2ObjectHashMap<Tap> taps = new Int2ObjectHashMap<>();
    private byte[] remarked = {};

    PcapTrace(TraceSetup setup) {
        this.setup = setup;
        nanoseconds = TimeUnits.nanoseconds(setup.plan());
        List<TracedStage> ports = setup.stages().stream()
                .filter(stage -> stage.port() != null && setup.filter().keepsStage(stage.index()))
                .toList();
        if (ports.isEmpty()) {
            throw new BadInput("--trace pcap shows what leaves a port, but --trace-stage names none; add a port");
        }
        if (ports.size() > MAX_PORTS) {
            throw new BadInput("--trace pcap: " + ports.size() + " ports pass the limit of " + MAX_PORTS
                    + " files; choose some with --trace-stage");
        }
        for (TracedStage port : ports) {
            taps.put(
                    port.index(),
                    new Tap(port.name(), names.claim(port.name()), new Int2ObjectHashMap<>(), new SyntheticFrame()));
        }
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return kind == Hop.Kind.SENT && taps.containsKey(stage);
    }

    @Override
    public void observe(Hop hop) {
        Tap tap = Objects.requireNonNull(taps.get(hop.stage()));
        if (!setup.filter().keepsPassage(hop)) {
            return;
        }
        long time = nanoseconds.of(hop.departure());
        if (time > PcapFile.LAST_NANOSECOND) {
            throw TimeUnits.tooLate(hop.departure());
        }
        Headers headers = hop.packet().headers();
        if (headers.linkType == Headers.ABSENT) {
            SyntheticFrame frame = tap.frame();
            frame.build(hop.packet());
            file(tap, PcapFile.ETHERNET).add(time, frame.bytes(), frame.storedBytes(), frame.wireBytes());
        } else {
            if (remarked.length < headers.capturedLength) {
                remarked = new byte[headers.captured.length];
            }
            System.arraycopy(headers.captured, 0, remarked, 0, headers.capturedLength);
            Remarking.apply(headers, remarked, hop.packet().trafficClass());
            file(tap, headers.linkType).add(time, remarked, headers.capturedLength, hop.packet().size);
        }
    }

    private PcapFile file(Tap tap, int linkType) {
        PcapFile file = tap.files().get(linkType);
        if (file == null) {
            String stem = tap.fileStem();
            if (!tap.files().isEmpty()) {
                stem = names.claim(stem + ".link" + linkType);
                setup.warn("a pcap file has one link type, so the frames of type " + linkType + " that leave "
                        + Names.quote(tap.port()) + " are in " + stem + ".pcap");
            }
            file = new PcapFile(setup.open(stem + ".pcap"), linkType);
            tap.files().put(linkType, file);
        }
        return file;
    }

    /** A port that has sent nothing gets a file with no packets. */
    @Override
    public void finish(long end) {
        for (Tap tap : taps.values()) {
            if (tap.files().isEmpty()) {
                file(tap, PcapFile.ETHERNET);
            }
        }
    }
}
