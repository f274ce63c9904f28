package dev.tickwire.emulator.scenario.yaml;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Place;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;

/** Puts the parser's complaints, which speak of tokens and block ends, in terms of what to mend. */
final class SyntaxErrors {
    private static final String CURLY_QUOTES = "“”„‘’«»";
    private static final Pattern BULLET = Pattern.compile("\\s*+[–—•] ");
    private static final Pattern TIGHT_COLON = Pattern.compile("[\\s-]*+[\\w-]++:[^\\s\\\\/]");

    private SyntaxErrors() {}

    static BadInput explain(MarkedYamlEngineException error, Source source) {
        String context = Objects.requireNonNullElse(error.getContext(), "");
        Optional<Mark> mark = context.contains("simple key") || context.contains("quoted scalar")
                ? error.getContextMark()
                : error.getProblemMark();
        String line = mark.map(source::line).orElse("");
        Place opened = source.place(error.getContextMark() == null ? mark : error.getContextMark());
        String cause = typography(line).orElseGet(() -> cause(context, error.getProblem(), line, opened));
        return new BadInput(source.place(mark), cause);
    }

    /** What a word processor has done to the start of {@code text}, if anything. */
    static Optional<String> typography(String text) {
        if (!text.isEmpty() && CURLY_QUOTES.indexOf(text.charAt(0)) >= 0) {
            return Optional.of("found the curly quote " + text.charAt(0) + "; write straight quotes (\") or none");
        }
        if (BULLET.matcher(text).lookingAt()) {
            return Optional.of(
                    "found the dash or bullet " + text.strip().charAt(0) + "; a list item starts with \"- \"");
        }
        return Optional.empty();
    }

    private static String cause(String context, String problem, String line, Place opened) {
        if (line.startsWith("```")) {
            return "this is a Markdown fence; remove the lines that start with ```";
        }
        if (context.contains("double-quoted")) {
            return "a backslash in double quotes starts an escape; write / in paths, or use single quotes";
        }
        if (context.contains("quoted scalar")) {
            return "this quote is never closed";
        }
        if (context.contains("flow")) {
            return unclosed(context, opened);
        }
        if (context.contains("simple key")) {
            return TIGHT_COLON.matcher(line).lookingAt()
                    ? "a colon needs a space after it, as in \"key: value\""
                    : "expected \"key: value\" on this line, but it has no colon";
        }
        if (problem.contains("mapping values are not allowed")) {
            return "unexpected colon; check that this line is indented like its neighbours and that the line above"
                    + " reads \"key: value\", or quote a value that holds \": \"";
        }
        if (context.contains("block mapping")
                || context.contains("block collection")
                || problem.contains("document start")) {
            return "this does not continue the lines above; check its indentation, and look for a stray bracket or quote";
        }
        if (context.contains("alias") || context.contains("anchor") || problem.contains("cannot start any token")) {
            return "a value that starts with *, &, @, % or ` must be in quotes";
        }
        return "not valid YAML: " + problem.replaceAll("\\s+", " ");
    }

    private static String unclosed(String context, Place opened) {
        if (context.contains("node")) {
            return "expected a value; look for a doubled comma or a bracket that is not closed";
        }
        String brackets = context.contains("mapping") ? "the } that closes the {" : "the ] that closes the [";
        return "expected a comma, or " + brackets + (opened.line() == 0 ? "" : " on line " + opened.line());
    }
}
