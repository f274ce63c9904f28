package dev.tickwire.emulator.topology;

/** What the packets of a flow say of where they go. */
public enum Addressing {
    NONE,
    /** They have their own IP addresses, which count if the flow has no {@code to}. */
    ADDRESSES,
    /** They have the number of an end in {@code to}, plus 1, as their destination; or 0 to have one drawn. */
    NUMBERS
}
