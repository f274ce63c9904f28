package dev.tickwire.bench;

import dev.tickwire.core.port.scheduler.Schedulers;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The arguments that choose which schedulers to measure, and for how long. */
final class SchedulerOptions {
    @Option(names = "--schedulers", split = ",", paramLabel = "NAME", description = "Only these. Default: all.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--plugin", paramLabel = "FILE.java", description = "Also this scheduler. May be repeated.")
    private List<String> plugins = new ArrayList<>();

    @Option(names = "--seconds", paramLabel = "S", description = "How long to measure each row. Default: 2.")
    private double seconds = 2;

    /** The names, each checked before anything is measured. */
    List<String> schedulers() {
        List<String> all = new ArrayList<>(names.isEmpty() ? Schedulers.REGISTRY.names() : names);
        all.addAll(plugins);
        all.forEach(name -> new BackloggedPort(name, BackloggedPort.CLASSES).cycleOnePacket());
        return all;
    }

    Jmh jmh() {
        return new Jmh(seconds);
    }
}
