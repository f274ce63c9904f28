package dev.tickwire.core.packet;

/** A part of a packet's headers that a rule can test, and that a trace may fail to give. */
public enum HeaderField {
    TRAFFIC_CLASS("DSCP"),
    ADDRESSES("addresses"),
    PROTOCOL("protocol"),
    PORTS("ports");

    private final String words;

    HeaderField(String words) {
        this.words = words;
    }

    /** What messages call it. */
    public String words() {
        return words;
    }
}
