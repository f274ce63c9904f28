package dev.tickwire.core.config;

/** Input that the user must mend. The message is all they see, so it carries no stack trace. */
public class BadInput extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** An error whose message is complete. */
    public BadInput(String message) {
        super(message, null, false, false);
    }

    /** An error that reads {@code router.yaml:14:16: cause}. */
    public BadInput(Place place, String cause) {
        this(place.file().isEmpty() ? cause : place + ": " + cause);
    }
}
