package dev.tickwire.emulator.experiment.sweep;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwire.emulator.output.Fields;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.run.result.Summary;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a run ended. */
public sealed interface Outcome {
    /** The model of release 1.0.0, whose runs do not name theirs. */
    int FIRST_MODEL = 1;

    /** It rises with each release that corrects a result. */
    int MODEL = 2;

    /** The form in which it is stored, and sent between machines. */
    JsonObject toJson();

    /** Reads {@link #toJson}; throws an unchecked exception if a field is missing or of the wrong type. */
    static Outcome fromJson(JsonObject json) {
        if (json.has("error")) {
            return new Failed(json.get("error").getAsString(), false);
        }
        return new Finished(
                json.has("model") ? json.get("model").getAsInt() : FIRST_MODEL,
                json.get("summary").getAsJsonObject(),
                json.has("meets_objectives") ? json.get("meets_objectives").getAsBoolean() : null,
                json.getAsJsonArray("warnings").asList().stream()
                        .map(JsonElement::getAsString)
                        .toList());
    }

    /**
     * A run that reached its end.
     *
     * @param summary as {@code run --json} prints it
     * @param meetsObjectives null if the scenario has none
     */
    record Finished(int model, JsonObject summary, @Nullable Boolean meetsObjectives, List<String> warnings)
            implements Outcome {
        static Finished of(Summary summary, List<String> planWarnings) {
            return new Finished(
                    MODEL,
                    JsonParser.parseString(Json.toText(new Fields(summary).all()))
                            .getAsJsonObject(),
                    summary.objectives().isEmpty() ? null : summary.meetsObjectives(),
                    Stream.concat(planWarnings.stream(), summary.warnings().stream())
                            .distinct()
                            .toList());
        }

        @Override
        public JsonObject toJson() {
            JsonObject json = new JsonObject();
            json.addProperty("model", model);
            if (meetsObjectives != null) {
                json.addProperty("meets_objectives", meetsObjectives);
            }
            JsonArray texts = new JsonArray();
            warnings.forEach(texts::add);
            json.add("warnings", texts);
            json.add("summary", summary);
            return json;
        }
    }

    /**
     * A run that was refused, or ended early.
     *
     * @param exhausted whether it hit a limit such as the heap's, which the runs beside it may have caused
     */
    record Failed(String cause, boolean exhausted) implements Outcome {
        @Override
        public JsonObject toJson() {
            JsonObject json = new JsonObject();
            json.addProperty("error", cause);
            return json;
        }
    }
}
