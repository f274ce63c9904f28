package dev.tickwire.emulator.build;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.HardwarePort;
import dev.tickwire.core.port.OutputPort;
import dev.tickwire.core.port.QueueManager;
import dev.tickwire.core.port.Wire;
import dev.tickwire.core.port.framing.Framing;
import dev.tickwire.core.port.scheduler.Metering;
import dev.tickwire.core.port.sorter.Sorter;
import dev.tickwire.emulator.scenario.HardwareKeys;
import dev.tickwire.emulator.scenario.PortKeys;
import dev.tickwire.emulator.topology.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An output port in the plan: first the flows are booked, then it is built to fit them. */
public final class PortBuilder {

    private static final double LOAD_ERROR = 1e-6;

    private final String name;
    private final Fraction rate;
    private final long delayCycles;
    private final Settings settings;
    private final Framing framing;
    private final @Nullable Hardware hardware;
    private final List<Visit> visits = new ArrayList<>();
    private @Nullable QueueLayout layout;
    private @Nullable OutputPort port;

    PortBuilder(Node.Port node) {
        name = node.name();
        rate = node.rate();
        delayCycles = node.delayCycles();
        settings = node.settings();
        Choice<Framing.Factory> choice = settings.get(PortKeys.FRAMING);
        framing = choice.factory().create(choice.settings());
        hardware = settings.find(HardwareKeys.HARDWARE).map(Hardware::of).orElse(null);
    }

    void book(Visit visit) {
        visits.add(visit);
    }

    OutputPort build(Site site) {
        Sorter.Factory sorters = hardware == null ? Sorter.Factory.EXACT : hardware.sorting();
        layout = QueueLayout.of(settings, rate, visits, sorters, site);
        QueueManager backlog = Buffering.backlog(this, layout, site);
        if (hardware == null) {
            port = new OutputPort(name, backlog, new Wire(rate, framing, site.warmupCycles()), delayCycles);
        } else {
            HardwarePort.Design design =
                    new HardwarePort.Design(layout.spec(), framing, hardware.pipeline(), hardware.sorting());
            port = new HardwarePort(name, backlog, design, delayCycles, site.warmupCycles());
            hardware.warnOfIdleKnobs(
                    layout.schedulerName(), text -> site.warnings().accept("port " + Names.quote(name) + ": " + text));
        }
        site.memories().couple(port);
        if (Metering.of(layout.scheduler()).warnsSources()) {
            port.couple(site.sources());
        }
        return port;
    }

    public String name() {
        return name;
    }

    /** Bytes per cycle. */
    public Fraction rate() {
        return rate;
    }

    public long delayCycles() {
        return delayCycles;
    }

    Settings settings() {
        return settings;
    }

    public List<Visit> visits() {
        return Collections.unmodifiableList(visits);
    }

    public Framing framing() {
        return framing;
    }

    /** Whether it has neither framing nor hardware knobs, as the published delay bounds assume. */
    public boolean isIdeal() {
        return framing.equals(Framing.NONE) && (hardware == null || hardware.isIdeal());
    }

    /**
     * The sources' mean rates over the port's rate, as if nothing but their shapers held them back. Framing is counted at each
     * flow's mean size.
     */
    public double offeredLoad() {
        return visits.stream().mapToDouble(this::framedRate).sum() / rate.doubleValue();
    }

    private double framedRate(Visit visit) {
        int size = (int) Math.max(1, visit.flow().part().meanSize().round());
        double expansion = (double) framing.wireBytes(size, visit.flow().part().extent()) / size;
        Fraction offered = visit.flow().offeredRate();
        Fraction shaped = Conditioning.shaperOf(visit.flow())
                .map(shaper -> shaper.rate().times(visit.flow().members()).min(offered))
                .orElse(offered);
        return shaped.times(visit.step().share()).doubleValue() * expansion;
    }

    /** Whether the offered load is above 1, by more than the error of its sum. */
    public boolean isOverloaded() {
        return offeredLoad() > 1 + LOAD_ERROR;
    }

    /** The bytes per cycle that its queues ask for by {@code reserve}. */
    public Fraction reservedRate() {
        return Reservations.of(this);
    }

    public boolean isOverReserved() {
        return reservedRate().compareTo(rate) > 0;
    }

    public QueueLayout layout() {
        return Objects.requireNonNull(layout);
    }

    public OutputPort port() {
        return Objects.requireNonNull(port);
    }
}
