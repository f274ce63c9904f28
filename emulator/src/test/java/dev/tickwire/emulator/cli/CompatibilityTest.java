package dev.tickwire.emulator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Shape;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/**
 * What users stored or wrote with version 1 keeps working. The files were made by that version, and are not to be
 * edited to pass; only a result that was wrong may be corrected.
 */
class CompatibilityTest {
    private static final Path V1 = Path.of("src/test/resources/compatibility/v1");

    /** For each scenario whose results were corrected, the settings that bring back those of version 1. */
    private static final Map<String, List<String>> RESTORING = Map.of(
            // Every field that depends on TCP: the timer's floor lay under the whole timeout, and an unfilled window
            // grew.
            "tcp.yaml",
            List.of(
                    "flows.bulk.source.rto_floor=timeout",
                    "flows.web.source.rto_floor=timeout",
                    "flows.bulk.source.window_validation=false",
                    "flows.web.source.window_validation=false"));

    static Stream<String> scenarios() {
        return Stream.of(V1.resolve("scenarios").toFile().list())
                .filter(name -> name.matches(".*\\.(yaml|json)"))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("scenarios")
    void aScenarioGivesEveryFieldOfItsSummary(String name) throws IOException {
        Stream<String> settings =
                Stream.concat(Stream.of("ties=listed"), RESTORING.getOrDefault(name, List.of()).stream());
        Cli result = Cli.run(Stream.concat(
                        Stream.of("run", V1.resolve("scenarios").resolve(name), "--json"),
                        settings.map("--set="::concat))
                .toArray());
        String stored = Files.readString(V1.resolve("summaries").resolve(name.replaceFirst("\\..*", ".json")));

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(leaves(result.out())).containsAllEntriesOf(leaves(stored));
    }

    @Test
    void aSweepFolderOpensWhole(@TempDir Path folder) throws IOException {
        assertThat(Cli.run("merge", V1.resolve("sweep"), "--out", folder, "--no-report")
                        .status())
                .isZero();

        assertThat(cells(folder.resolve("sweep.csv"))).containsAllEntriesOf(cells(V1.resolve("sweep/sweep.csv")));
    }

    @Test
    void aSweepFolderResumes(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("runs"));
        for (String file : List.of("sweep.json", "runs/0-0.json", "runs/1-1.json")) {
            Files.copy(V1.resolve("sweep").resolve(file), folder.resolve(file));
        }
        Cli result = Cli.run(
                "sweep",
                V1.resolve("scenarios/trace.json"),
                "--vary",
                "ports.out.scheduler=fifo,priority",
                "--replications",
                2,
                "--no-report",
                "--out",
                folder);

        assertThat(result.status()).as(result.err()).isZero();
        assertThat(cells(folder.resolve("sweep.csv"))).containsAllEntriesOf(cells(V1.resolve("sweep/sweep.csv")));
    }

    @Test
    void everyKeyAlgorithmCommandAndOptionIsStillThere() throws IOException {
        assertThat(names()).containsAll(Files.readAllLines(V1.resolve("names.txt")));
    }

    static Set<String> names() {
        Set<String> names = new TreeSet<>();
        addKeys("scenario", ScenarioFile.KEYS, names);
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        addOptions(Main.commandLine(new Terminal(nowhere, nowhere)), names);
        return names;
    }

    private static void addOptions(CommandLine command, Set<String> names) {
        command.getCommandSpec()
                .optionsMap()
                .keySet()
                .forEach(option -> names.add(command.getCommandSpec().qualifiedName() + " " + option));
        command.getSubcommands().values().forEach(inner -> addOptions(inner, names));
    }

    /** A group goes by its own key alone, so that a name stands once however many places take the group. */
    private static void addKeys(String owner, List<Param<?>> params, Set<String> names) {
        for (Param<?> param : params) {
            if (names.add(owner + "." + param.name())) {
                addShape(param.name(), param.kind().shape(), names);
            }
        }
    }

    private static void addShape(String key, Shape shape, Set<String> names) {
        if (shape instanceof Shape.Group group) {
            addKeys(key, group.params().get(), names);
        } else if (shape instanceof Shape.ListOf list) {
            addShape(key, list.item(), names);
        } else if (shape instanceof Shape.Named named) {
            addShape(key, named.item(), names);
        } else if (shape instanceof Shape.Word word) {
            word.words().forEach(text -> names.add(key + ": " + text));
        } else if (shape instanceof Shape.OneOf choice) {
            for (Algorithm<?> type : choice.registry().all()) {
                String name = choice.registry().role() + ": " + type.name();
                names.add(name);
                addKeys(name, type.params(), names);
            }
        }
    }

    private static Map<String, String> leaves(String json) {
        Map<String, String> leaves = new HashMap<>();
        addLeaves("", JsonParser.parseString(json), leaves);
        return leaves;
    }

    private static void addLeaves(String path, JsonElement value, Map<String, String> leaves) {
        if (value.isJsonObject()) {
            value.getAsJsonObject().asMap().forEach((name, inner) -> addLeaves(path + "." + name, inner, leaves));
        } else if (value.isJsonArray()) {
            for (int i = 0; i < value.getAsJsonArray().size(); i++) {
                addLeaves(path + "." + i, value.getAsJsonArray().get(i), leaves);
            }
        } else {
            leaves.put(path, value.toString());
        }
    }

    private static Map<String, String> cells(Path table) throws IOException {
        Map<String, String> cells = new HashMap<>();
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(table)) {
            rows.forEach(row -> row.getFieldsAsMap()
                    .forEach((column, cell) -> cells.put(row.getStartingLineNumber() + " " + column, cell)));
        }
        return cells;
    }
}
