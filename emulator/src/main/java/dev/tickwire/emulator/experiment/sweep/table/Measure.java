package dev.tickwire.emulator.experiment.sweep.table;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Place;
import dev.tickwire.core.config.Suggestions;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A column of one of the tables.
 *
 * @param only the one flow, port or the like that is meant, or null for all
 */
public record Measure(Subject subject, @Nullable String only, String column) {
    /** Reads {@code COLUMN} of the flows, {@code TABLE.COLUMN} or {@code TABLE.NAME.COLUMN}. */
    public static Measure parse(String text) {
        int firstDot = text.indexOf('.');
        int lastDot = text.lastIndexOf('.');
        if (firstDot < 0) {
            return new Measure(Subject.FLOWS, null, text);
        }
        String table = text.substring(0, firstDot);
        Map<String, Subject> tables = new LinkedHashMap<>();
        Stream.of(Subject.values()).forEach(subject -> tables.put(Names.of(subject), subject));
        Subject subject = tables.get(table);
        if (subject == null) {
            throw unknown(text, "table", table, tables.keySet());
        }
        return new Measure(
                subject,
                firstDot == lastDot ? null : text.substring(firstDot + 1, lastDot),
                text.substring(lastDot + 1));
    }

    /** Throws if the results have no such metric. Which they have depends on the algorithms, so is not known before. */
    public void check(Results results) {
        if (results.table(Subject.TOTAL).rows().isEmpty()) {
            // Every point failed, which is the thing to report.
            return;
        }
        Estimates table = results.table(subject);
        if (!table.metrics().contains(column)) {
            throw unknown(toString(), "column", column, table.metrics());
        }
        if (only != null && table.rows().stream().map(Estimates.Row::name).noneMatch(only::equals)) {
            throw unknown(
                    toString(),
                    "name",
                    only,
                    table.rows().stream().map(Estimates.Row::name).distinct().toList());
        }
    }

    /** The rows that have a value. */
    public List<Estimates.Row> rows(Results results) {
        return results.table(subject).rows().stream()
                .filter(row -> (only == null || only.equals(row.name()))
                        && !Double.isNaN(row.measured(column).mean()))
                .toList();
    }

    @Override
    public String toString() {
        if (only == null) {
            return subject == Subject.FLOWS ? column : Names.of(subject) + "." + column;
        }
        return Names.of(subject) + "." + only + "." + column;
    }

    private static BadInput unknown(String metric, String what, String given, Collection<String> known) {
        return new BadInput(
                Place.of("--plot " + metric),
                "unknown " + what + " " + Names.quote(given) + "; " + Suggestions.didYouMean(given, known));
    }
}
