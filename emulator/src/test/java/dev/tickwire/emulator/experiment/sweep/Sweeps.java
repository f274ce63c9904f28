package dev.tickwire.emulator.experiment.sweep;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dev.tickwire.emulator.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A scenario in a folder of its own, and ways to sweep it. */
record Sweeps(Path folder) {
    static final String SCENARIO = """
            duration: 100 us
            seed: 7
            ports:
              out: {rate: 1 B/cycle, buffer: 5 packets}
            flows:
              - {name: web, path: [out], source: {type: poisson, rate: 0.5 B/cycle, size: 100 B}}
              - {name: mail, path: [out], source: {type: poisson, rate: 0.3 B/cycle, size: 200 B}}
            """;

    static Sweeps of(Path folder, String scenario) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("scenario.yaml"), scenario);
        return new Sweeps(folder);
    }

    /** Runs {@code sweep} with options whose values may hold spaces. */
    Cli sweep(String out, String arguments) {
        Stream<Object> first = Stream.of("sweep", folder.resolve("scenario.yaml"), "--out", folder.resolve(out));
        Stream<String> rest = Stream.of(arguments.split(" (?=--)")).flatMap(option -> Stream.of(option.split(" ", 2)));
        return Cli.run(Stream.concat(first, rest).toArray());
    }

    String text(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    List<Map<String, String>> rows(String file) throws IOException {
        try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve(file))) {
            return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        }
    }

    List<String> column(String file, String name) throws IOException {
        return rows(file).stream().map(row -> row.get(name)).toList();
    }
}
