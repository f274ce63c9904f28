package dev.tickwire.emulator.experiment.sweep;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Node;
import dev.tickwire.emulator.experiment.sweep.grid.Axis;
import dev.tickwire.emulator.experiment.sweep.grid.Grid;
import dev.tickwire.emulator.experiment.sweep.grid.Variable;
import dev.tickwire.emulator.output.table.FieldMap;
import dev.tickwire.emulator.output.table.Json;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What a folder records of the sweep that it holds. This is a stored format, which later releases must read.
 *
 * @param id marks the runs that belong to the folder
 * @param files the SHA-256 of each file that the scenario names
 * @param shards into how many the work was last split, so that a merge can name those that are missing
 */
public record Manifest(String id, Node scenario, Map<String, String> files, Design design, int shards) {
    static final String FILE = "sweep.json";

    private static final int FORMAT_VERSION = 1;
    private static final int ID_LENGTH = 16;

    /** Describes a sweep, for which it reads all its files. */
    public static Manifest of(Sweep sweep, int shards) {
        Map<String, String> files = new TreeMap<>();
        sweep.files().forEach((name, file) -> files.put(name.strip(), Digests.of(file)));
        Manifest manifest = new Manifest("", sweep.scenario().root(), files, sweep.design(), shards);
        return manifest.withId(new Identity(manifest).digest().substring(0, ID_LENGTH));
    }

    /** Reads what {@link #toText} wrote; {@code name} is for errors. */
    public static Manifest parse(String text, String name) {
        try {
            JsonObject json = JsonParser.parseString(text).getAsJsonObject();
            int version = json.get("version").getAsInt();
            if (version != FORMAT_VERSION) {
                throw new BadInput(name + ": this Tickwire reads sweeps of version " + FORMAT_VERSION + ", not "
                        + version + "; a later release may read it");
            }
            return fromJson(json, name);
        } catch (BadInput e) {
            throw e;
        } catch (RuntimeException e) {
            throw new BadInput(name + ": this is damaged, or is not a sweep's; restore it, or use another folder");
        }
    }

    public String toText() {
        return Json.toText(FieldMap.of("version", FORMAT_VERSION)
                .with("id", id)
                .with("scenario", Yaml.write(scenario))
                .with("files", files)
                .with("axes", design.grid().axes(), Manifest::toJson)
                .with("search", design.search())
                .with("replications", design.replications())
                .with("shards", shards));
    }

    Manifest withId(String newId) {
        return new Manifest(newId, scenario, files, design, shards);
    }

    /** Throws unless the sweep that is stored in {@code folder} is this one, whatever its replications. */
    void requireSame(Manifest stored, Path folder, String advice) {
        Optional<String> difference = new Identity(this).differenceFrom(new Identity(stored));
        if (difference.isPresent()) {
            throw new BadInput(
                    folder + ": this folder holds a different sweep, made from " + difference.get() + "; " + advice);
        }
    }

    private static Map<String, List<String>> toJson(Axis axis) {
        Map<String, List<String>> json = new LinkedHashMap<>();
        axis.variables().forEach(variable -> json.put(variable.key(), variable.values()));
        return json;
    }

    private static Manifest fromJson(JsonObject json, String name) {
        Map<String, String> files = new TreeMap<>();
        json.getAsJsonObject("files").asMap().forEach((file, digest) -> files.put(file, digest.getAsString()));
        Grid grid = new Grid(json.getAsJsonArray("axes").asList().stream()
                .map(Manifest::axis)
                .toList());
        return new Manifest(
                json.get("id").getAsString(),
                // The lines of this copy are not those of the user's file, so its places have none.
                Yaml.parseValue(json.get("scenario").getAsString(), name),
                files,
                new Design(
                        grid,
                        json.get("search").getAsBoolean(),
                        json.get("replications").getAsInt()),
                Math.max(1, json.get("shards").getAsInt()));
    }

    private static Axis axis(JsonElement json) {
        return new Axis(json.getAsJsonObject().entrySet().stream()
                .map(entry -> new Variable(
                        entry.getKey(),
                        entry.getValue().getAsJsonArray().asList().stream()
                                .map(JsonElement::getAsString)
                                .toList()))
                .toList());
    }
}
