package dev.tickwire.core.collections;

/** A cycle for each of a fixed number of slots, with the earliest always at hand. Equal cycles go to the lowest slot. */
public interface Agenda {

    /** The earliest cycle, which is {@link Cycles#NEVER} until a slot is set. */
    long earliest();

    /** The slot that has the earliest cycle, if that is not {@link Cycles#NEVER}. */
    int first();

    /** Sets a slot's cycle, which must not be negative. */
    void set(int slot, long cycle);
}
