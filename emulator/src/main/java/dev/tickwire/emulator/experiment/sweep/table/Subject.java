package dev.tickwire.emulator.experiment.sweep.table;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.experiment.sweep.Outcome;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a table has a row for at each point, and where a run's summary keeps it. */
public enum Subject {
    FLOWS("sweep.csv", "flow"),
    TOTAL("sweep-total.csv"),
    PORTS("sweep-ports.csv", "port"),
    QUEUES("sweep-queues.csv", "port", "queue"),
    STAGES("sweep-stages.csv", "kind", "stage");

    private final String file;
    private final String nameColumns;

    Subject(String file, String... nameColumns) {
        this.file = file;
        this.nameColumns = String.join(",", nameColumns);
    }

    public String file() {
        return file;
    }

    /** The columns that say which one a row is about. */
    List<String> nameColumns() {
        return nameColumns.isEmpty() ? List.of() : List.of(nameColumns.split(",", -1));
    }

    /** The fields of each one in a run, by its names. */
    Map<List<String>, JsonObject> in(Outcome.Finished run) {
        JsonObject summary = run.summary();
        Map<List<String>, JsonObject> found = new LinkedHashMap<>();
        switch (this) {
            case FLOWS, PORTS -> items(summary, Names.of(this)).forEach(item -> found.put(List.of(name(item)), item));
            case TOTAL -> found.put(List.of(), total(run));
            case QUEUES ->
                items(summary, "ports")
                        .forEach(port -> items(port, "queues")
                                .forEach(queue -> found.put(List.of(name(port), name(queue)), queue)));
            case STAGES ->
                items(summary, "stages")
                        .forEach(stage -> found.put(List.of(stage.get("kind").getAsString(), name(stage)), stage));
        }
        return found;
    }

    private static JsonObject total(Outcome.Finished run) {
        JsonObject total = new JsonObject();
        total.add("cycles", run.summary().get("cycles"));
        total.add("clock_hz", run.summary().get("clock_hz"));
        run.summary().getAsJsonObject("total").asMap().forEach(total::add);
        total.addProperty("model", run.model());
        if (run.meetsObjectives() != null) {
            total.addProperty("meets_objectives", run.meetsObjectives());
        }
        return total;
    }

    private static Stream<JsonObject> items(JsonObject owner, String list) {
        return owner.getAsJsonArray(list).asList().stream().map(JsonElement::getAsJsonObject);
    }

    private static String name(JsonObject item) {
        return item.get("name").getAsString();
    }
}
