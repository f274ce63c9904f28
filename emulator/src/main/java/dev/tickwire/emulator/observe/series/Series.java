package dev.tickwire.emulator.observe.series;

import java.util.List;
import java.util.stream.IntStream;

/** The history of one flow, port or queue, from cycle 0 to the end of the run. The warm-up is part of it. */
public final class Series {
    private final Bins bins;
    private final int index;

    Series(Bins bins, int index) {
        this.bins = bins;
        this.index = index;
    }

    public List<Window> bins() {
        return bins(bins.count());
    }

    /** The bins, with neighbours merged so that there are at most this many. */
    public List<Window> bins(int most) {
        int count = bins.count();
        int step = Math.max(1, (count + most - 1) / Math.max(1, most));
        return IntStream.iterate(0, first -> first < count, first -> first + step)
                .mapToObj(first -> bins.window(index, first, Math.min(count, first + step)))
                .toList();
    }

    public Window whole() {
        return bins.window(index, 0, bins.count());
    }
}
