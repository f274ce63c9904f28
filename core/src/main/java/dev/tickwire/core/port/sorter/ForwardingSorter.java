package dev.tickwire.core.port.sorter;

/** A sorter that stands in front of another, and leaves to it the questions that involve no rank. */
abstract class ForwardingSorter implements Sorter {
    final Sorter inner;

    ForwardingSorter(Sorter inner) {
        this.inner = inner;
    }

    @Override
    public final boolean isEmpty() {
        return inner.isEmpty();
    }

    @Override
    public final void restart() {
        inner.restart();
    }

    @Override
    public final boolean canEvict() {
        return inner.canEvict();
    }

    @Override
    public final int lastInLine() {
        return inner.lastInLine();
    }
}
