package dev.tickwire.emulator.plugins;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Place;
import java.util.Arrays;

/** Turns what a user's scheduler throws into an error that points into their file. */
record PluginFault(String name) {
    BadInput from(Throwable thrown) {
        String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
        int line = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> file.equals(frame.getFileName()))
                .mapToInt(StackTraceElement::getLineNumber)
                .findFirst()
                .orElse(0);
        BadInput error = new BadInput(new Place(name, Math.max(0, line), 0), "the scheduler threw " + thrown);
        error.addSuppressed(thrown);
        return error;
    }

    BadInput because(String cause) {
        return new BadInput(Place.of(name), cause);
    }
}
