package dev.tickwire.core.config.unit;

/** A kind of quantity, with the words in which errors and the reference speak of it. */
public enum Dimension {
    INTEGER("whole number", "100 or 25,000"),
    NUMBER("number", "0.8, 4/5 or 80%"),
    TIME("time", "5 us, 10 ms or 300 cycles"),
    SIZE("size", "1500 B or 64 KiB"),
    RATE("rate", "10 Gbps, 100 MB/s, 1 B/cycle or 2 Mpps"),
    BYTE_RATE("bit or byte rate", "10 Gbps, 100 MB/s or 1 B/cycle"),
    FREQUENCY("frequency", "1 GHz or 156.25 MHz"),
    CAPACITY("capacity", "500 packets, 256 KiB, 64 cells or unlimited");

    private final String noun;
    private final String examples;

    Dimension(String noun, String examples) {
        this.noun = noun;
        this.examples = examples;
    }

    public String noun() {
        return noun;
    }

    /** For example, {@code a size, such as 1500 B or 64 KiB}. */
    public String withExamples() {
        return "a " + noun + ", such as " + examples;
    }
}
