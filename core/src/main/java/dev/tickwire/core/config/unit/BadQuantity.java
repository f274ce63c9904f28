package dev.tickwire.core.config.unit;

/** Text that is not the quantity it should be. The message quotes the text; the caller adds where it was written. */
public final class BadQuantity extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTED_LENGTH = 60;

    BadQuantity(String text, String problem) {
        super(quote(text) + " " + problem);
    }

    /** A user's text in quotes, cut short and on one line, so that it cannot swamp a message. */
    public static String quote(String text) {
        String start = text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text;
        return '"' + start.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + '"';
    }
}
