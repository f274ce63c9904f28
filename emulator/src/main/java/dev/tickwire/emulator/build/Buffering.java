package dev.tickwire.emulator.build;

import dev.tickwire.core.conditioner.Policer;
import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.core.port.AdmissionControl;
import dev.tickwire.core.port.PortMeter;
import dev.tickwire.core.port.QueueManager;
import dev.tickwire.core.port.buffer.Buffer;
import dev.tickwire.core.port.buffer.BufferLimit;
import dev.tickwire.core.port.buffer.Dropper;
import dev.tickwire.core.port.buffer.Scope;
import dev.tickwire.core.port.buffer.SharedMemory;
import dev.tickwire.core.port.scheduler.Eviction;
import dev.tickwire.core.port.scheduler.QueueRun;
import dev.tickwire.emulator.scenario.PortKeys;
import dev.tickwire.emulator.scenario.QueueKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A port's buffer, the policers and droppers that guard it, and the backlog that it holds. */
final class Buffering {

    private Buffering() {}

    static QueueManager backlog(PortBuilder station, QueueLayout layout, Site site) {
        Settings port = station.settings();
        List<QueueRun> runs = layout.spec().runs();
        Buffer buffer = buffer(port, runs, site.memories().of(port).orElse(null));
        boolean guarded = port.given(PortKeys.PORT_DROPPER) || port.given(QueueKeys.POLICER);
        for (QueueRun run : runs) {
            guarded |= run.spec().settings().given(QueueKeys.QUEUE_DROPPER)
                    || hasPolicer(run.spec().settings());
        }
        return new QueueManager(
                layout.classifier(),
                buffer,
                layout.scheduler(),
                new PortMeter(
                        layout.spec(),
                        site.warmupCycles(),
                        site.withMeters(layout.spec().runs().size()).precision()),
                guarded ? guards(station, layout, buffer, site) : null);
    }

    private static Buffer buffer(Settings port, List<QueueRun> runs, @Nullable SharedMemory memory) {
        int cell = port.find(PortKeys.BUFFER_CELL).map(Long::intValue).orElse(memory == null ? 1 : memory.cellBytes());
        if (memory != null && cell != memory.cellBytes()) {
            throw port.error(
                    PortKeys.BUFFER_CELL,
                    "the cells are those of the memory " + Names.quote(memory.name()) + "; give `cell` there instead");
        }
        List<BufferLimit> limits = new ArrayList<>();
        for (QueueRun run : runs) {
            limits.addAll(
                    Collections.nCopies(run.count(), BufferLimit.of(run.spec().settings(), QueueKeys.LIMIT, cell)));
        }
        return new Buffer(
                BufferLimit.of(port, PortKeys.BUFFER, cell),
                limits,
                cell,
                memory == null ? null : tenant(memory, runs));
    }

    private static SharedMemory.Tenant tenant(SharedMemory memory, List<QueueRun> runs) {
        double[] alphas = new double[runs.stream().mapToInt(QueueRun::count).sum()];
        for (QueueRun run : runs) {
            double alpha = run.spec()
                    .settings()
                    .find(QueueKeys.ALPHA)
                    .map(Fraction::doubleValue)
                    .orElse(memory.alpha());
            Arrays.fill(alphas, run.first(), run.end(), alpha);
        }
        return memory.admitPort(alphas);
    }

    private static AdmissionControl guards(PortBuilder station, QueueLayout layout, Buffer buffer, Site site) {
        Settings port = station.settings();
        Fraction meanSize = QueueLayout.meanSize(station.visits());
        Scope scope = new Scope(
                buffer,
                Scope.WHOLE,
                1 / station.rate().doubleValue(),
                meanSize.doubleValue(),
                layout.spec().largestPacket(),
                site.random().fork("dropper").fork(station.name()));
        AdmissionControl guards = new AdmissionControl(
                buffer,
                Conditioning.policer(port, meanSize)
                        .map(Policer.Profile::newPolicer)
                        .orElse(null),
                dropper(port.get(PortKeys.PORT_DROPPER), scope));
        layout.spec().runs().forEach(run -> guardQueues(guards, run, scope, meanSize));
        if (guards.pushesOut() && !Eviction.of(layout.scheduler()).canEvict()) {
            site.warnings()
                    .accept("port " + Names.quote(station.name()) + ": its scheduler, " + layout.schedulerName()
                            + ", cannot give up a waiting packet here, so push-out acts as tail drop");
        }
        return guards;
    }

    private static void guardQueues(AdmissionControl guards, QueueRun run, Scope whole, Fraction meanSize) {
        Settings queue = run.spec().settings();
        if (hasPolicer(queue)) {
            List<Policer> policers =
                    Conditioning.policer(queue, meanSize).orElseThrow().newPolicers(run.count());
            for (int i = 0; i < run.count(); i++) {
                guards.set(run.first() + i, policers.get(i));
            }
        }
        queue.find(QueueKeys.QUEUE_DROPPER).ifPresent(choice -> {
            for (int i = 0; i < run.count(); i++) {
                guards.set(
                        run.first() + i,
                        dropper(
                                choice,
                                whole.ofQueue(run.first() + i, run.spec().name(), i)));
            }
        });
    }

    /** A flow lends its settings to its queues, but its policer stands once, before its first station. */
    private static boolean hasPolicer(Settings queue) {
        return queue.given(QueueKeys.POLICER) && !queue.given(SourceTypes.SOURCE);
    }

    private static Dropper dropper(Choice<Dropper.Factory> choice, Scope scope) {
        return choice.factory().create(choice.settings(), scope);
    }
}
