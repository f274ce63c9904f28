package dev.tickwire.core.testing;

/**
 * One packet's passage through one stage. A dropped packet's start and departure are the cycle of the drop.
 *
 * @param packet counts from 0 in order of creation, over all flows
 * @param outcome {@link #SENT}, or the reason for the drop
 */
public record Passage(
        long packet,
        String flow,
        int member,
        String stage,
        int queue,
        int size,
        long arrival,
        long start,
        long departure,
        String outcome) {
    public static final String SENT = "sent";

    public boolean wasSent() {
        return outcome.equals(SENT);
    }

    /** The packet, its arrival, start and departure, and the reason for any drop: {@code #2 5 5 15}. */
    public String timing() {
        return "#" + packet + " " + arrival + " " + start + " " + departure + (wasSent() ? "" : " " + outcome);
    }
}
