package dev.tickwire.core.fabric;

import java.util.stream.Stream;

/** A set of a router's ports, as a bit mask. The first 64 lie in one word, so that most routers never touch the rest. */
final class PortSet {
    /** The answer when a set is empty. */
    static final int NONE = -1;

    private long low;

    /** Ports 64 and above. */
    private final long[] high;

    /** An empty set, with room for that many ports. */
    PortSet(int ports) {
        high = new long[(ports - 1) / Long.SIZE];
    }

    /** An empty set for each port. */
    static PortSet[] forEach(int ports) {
        return Stream.generate(() -> new PortSet(ports)).limit(ports).toArray(PortSet[]::new);
    }

    void add(int port) {
        if (port < Long.SIZE) {
            low |= 1L << port;
        } else {
            high[port / Long.SIZE - 1] |= 1L << port;
        }
    }

    void remove(int port) {
        removeIf(port, true);
    }

    /** Takes no branch on the condition. */
    void removeIf(int port, boolean condition) {
        long bit = (condition ? 1L : 0L) << port;
        if (port < Long.SIZE) {
            low &= ~bit;
        } else {
            high[port / Long.SIZE - 1] &= ~bit;
        }
    }

    void clear() {
        low = 0;
        for (int word = 0; word < high.length; word++) {
            high[word] = 0;
        }
    }

    void copy(PortSet other) {
        low = other.low;
        for (int word = 0; word < high.length; word++) {
            high[word] = other.high[word];
        }
    }

    /** Becomes the ports of one set that are not in another. */
    void setToDifference(PortSet ports, PortSet without) {
        low = ports.low & ~without.low;
        for (int word = 0; word < high.length; word++) {
            high[word] = ports.high[word] & ~without.high[word];
        }
    }

    boolean isEmpty() {
        long any = low;
        for (long word : high) {
            any |= word;
        }
        return any == 0;
    }

    int size() {
        int size = Long.bitCount(low);
        for (long word : high) {
            size += Long.bitCount(word);
        }
        return size;
    }

    /** Takes out the lowest port, or gives {@link #NONE}. */
    int poll() {
        if (low != 0) {
            int port = Long.numberOfTrailingZeros(low);
            low &= low - 1;
            return port;
        }
        int port = high.length == 0 ? NONE : atOrAfter(Long.SIZE);
        if (port != NONE) {
            remove(port);
        }
        return port;
    }

    /** The first port at or after the pointer, going round. The set must not be empty. */
    int firstFrom(int pointer) {
        if (high.length == 0) {
            return (pointer + Long.numberOfTrailingZeros(Long.rotateRight(low, pointer))) & (Long.SIZE - 1);
        }
        int port = atOrAfter(pointer);
        return port == NONE ? atOrAfter(0) : port;
    }

    /** The port that has that many of the set below it. */
    int get(int index) {
        int word = 0;
        int left = index;
        while (left >= Long.bitCount(word(word))) {
            left -= Long.bitCount(word(word++));
        }
        long bits = word(word);
        for (; left > 0; left--) {
            bits &= bits - 1;
        }
        return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
    }

    private int atOrAfter(int port) {
        long wanted = -1L << port;
        for (int word = port / Long.SIZE; word <= high.length; word++) {
            long bits = word(word) & wanted;
            if (bits != 0) {
                return word * Long.SIZE + Long.numberOfTrailingZeros(bits);
            }
            wanted = -1L;
        }
        return NONE;
    }

    private long word(int index) {
        return index == 0 ? low : high[index - 1];
    }
}
