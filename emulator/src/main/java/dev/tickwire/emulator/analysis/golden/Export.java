package dev.tickwire.emulator.analysis.golden;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.packet.Packet;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.core.probe.Probe;
import dev.tickwire.emulator.build.PortBuilder;
import dev.tickwire.emulator.io.OutputFolder;
import java.util.HexFormat;

/** Watches one port, and writes what reaches it and what it does as the run goes. */
public final class Export implements Probe, AutoCloseable {
    /**
     * How much was exported.
     *
     * @param lastCycle that of the last arrival, drop or departure
     */
    public record Totals(long packets, long sent, long dropped, long lastCycle) {}

    private static final String STIMULUS = "stimulus.hex";
    private static final HexFormat HEX = HexFormat.of();

    private final PortBuilder station;
    private final OutputFolder folder;
    private final HexFile stimulus;
    private final HexFile departures;
    private final HexFile drops;
    private long lastCycle;

    public Export(PortBuilder station, OutputFolder folder) {
        this.station = station;
        this.folder = folder;
        stimulus = new HexFile(folder, STIMULUS, "arrival[127:64] queue[63:32] size[31:0]");
        departures = new HexFile(folder, Outcome.SENT.file, Expected.LAYOUT);
        drops = new HexFile(folder, Outcome.DROPPED.file, Expected.LAYOUT);
    }

    @Override
    public boolean needs(int stage, Hop.Kind kind) {
        return stage == station.port().rank() && kind != Hop.Kind.GAUGED;
    }

    @Override
    public void observe(Hop hop) {
        Packet packet = hop.packet();
        // A packet that is sent, pushed out or dropped at the head is in the stimulus already.
        if (packet.admission == stimulus.words()) {
            noteArrival(packet);
        }
        if (hop.kind() != Hop.Kind.ADMITTED) {
            expect(hop.kind() == Hop.Kind.SENT ? departures : drops, packet, hop.start(), hop.departure());
        }
    }

    private void noteArrival(Packet packet) {
        if (stimulus.words() == Integer.MAX_VALUE) {
            throw new BadInput("a stimulus can hold 2^31 packets at most; shorten the run");
        }
        stimulus.add(String.join(
                "_", HEX.toHexDigits(packet.arrival), HEX.toHexDigits(packet.queue), HEX.toHexDigits(packet.size)));
        lastCycle = Math.max(lastCycle, packet.arrival);
    }

    private void expect(HexFile file, Packet packet, long start, long departure) {
        file.add(new Expected(start, departure, (int) packet.admission, packet.queue, packet.size).word());
        lastCycle = Math.max(lastCycle, departure);
    }

    /**
     * Writes the header of parameters, once the run is over.
     *
     * @param endCycle the first cycle that the run did not reach, or {@link Cycles#NEVER} if it drained
     */
    public Totals finish(long endCycle) {
        Totals totals = new Totals(stimulus.words(), departures.words(), drops.words(), lastCycle);
        folder.write(Header.FILE, out -> out.text(Header.text(station, totals, endCycle)));
        return totals;
    }

    @Override
    public void close() {
        try (stimulus;
                departures) {
            drops.close();
        }
    }
}
