package dev.tickwire.core.port.scheduler;

/**
 * What a scheduler keeps in a packet's {@code startTag} and {@code finishTag}, for traces. An empty name marks a tag
 * that it does not use.
 *
 * @param divisor what a tag is divided by to give cycles, or bytes for a deficit
 */
public record TagNames(String start, String finish, long divisor) {
    public static final TagNames NONE = new TagNames("", "", 1);
}
