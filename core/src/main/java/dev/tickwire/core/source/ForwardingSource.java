package dev.tickwire.core.source;

/** Passes every call to an open-loop source, so that a subclass can change some of them. */
abstract class ForwardingSource implements Source {
    private final Source source;

    ForwardingSource(Source source) {
        this.source = source;
    }

    @Override
    public long nextCycle() {
        return source.nextCycle();
    }

    @Override
    public double nextFraction() {
        return source.nextFraction();
    }

    @Override
    public void fire(long now) {
        source.fire(now);
    }

    @Override
    public void warned(long excessCycles, long now) {
        source.warned(excessCycles, now);
    }

    @Override
    public void close() {
        source.close();
    }
}
