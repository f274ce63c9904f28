package dev.tickwire;

import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.emulator.output.FieldPath;
import dev.tickwire.emulator.output.Fields;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.run.result.Summary;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The results of a run, as in {@code summary.json}. Immutable. */
public final class Results {
    private final long cycles;
    private final FlowResults total;
    private final List<FlowResults> flows;
    private final boolean meetsObjectives;
    private final List<String> warnings;
    private final Map<String, Object> fields;

    Results(Summary summary, List<String> inputWarnings) {
        cycles = summary.cycles();
        total = new FlowResults(summary.total());
        flows = summary.flows().stream().map(FlowResults::new).toList();
        meetsObjectives = summary.meetsObjectives();
        Stream<String> stopped = Stream.ofNullable(summary.stopped()).map(cause -> "the run ended early: " + cause);
        warnings = Stream.of(stopped, inputWarnings.stream(), summary.warnings().stream())
                .flatMap(lines -> lines)
                .toList();
        fields = new Fields(summary).all();
    }

    public long cycles() {
        return cycles;
    }

    /** All flows together. */
    public FlowResults total() {
        return total;
    }

    public List<FlowResults> flows() {
        return flows;
    }

    /** The flow of that name; throws {@link IllegalArgumentException} if there is none. */
    public FlowResults flow(String name) {
        return flows.stream()
                .filter(flow -> flow.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no flow " + Names.quote(name) + "; "
                        + Suggestions.didYouMean(
                                name, flows.stream().map(FlowResults::name).toList())));
    }

    /**
     * Any number in the summary; throws {@link IllegalArgumentException} if there is none at that place.
     *
     * @param key a dotted path with list items by name, such as {@code ports.out.queues.voice.waiting}
     */
    public double value(String key) {
        return FieldPath.number(fields, key);
    }

    /** Whether no limit cut the run short, and every flow met its objectives. */
    public boolean meetsObjectives() {
        return meetsObjectives;
    }

    /** What the command line would print to standard error. The wording may change between releases. */
    public List<String> warnings() {
        return warnings;
    }

    /** The text of {@code summary.json}. */
    public String toJson() {
        return Json.toText(fields);
    }
}
