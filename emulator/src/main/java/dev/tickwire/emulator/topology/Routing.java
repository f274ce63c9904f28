package dev.tickwire.emulator.topology;

/** All that is known of the ways through a topology. Making it refuses any routing loop. */
public final class Routing {
    final Topology topology;
    final Directory directory;
    final PrefixRoutes prefixes;
    private final Forwarding forwarding;
    private final EqualPaths equalPaths;

    public Routing(Topology topology) {
        this.topology = topology;
        directory = new Directory(topology);
        ShortestPaths shortest = new ShortestPaths(topology.routers());
        forwarding = new Forwarding(topology, directory, shortest);
        equalPaths = new EqualPaths(topology, shortest);
        prefixes = new PrefixRoutes(topology, directory, forwarding, shortest);
    }

    public EqualPaths equalPaths() {
        return equalPaths;
    }

    public Forwarding forwarding() {
        return forwarding;
    }
}
