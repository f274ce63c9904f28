package dev.tickwire.emulator.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises the files that release 1.0.0 wrote to a folder, by their names and their first bytes. */
final class UnlistedResults {
    private static final int OPENING_BYTES = 2048;
    private static final int WITNESS_BYTES = 1 << 26;

    /**
     * A kind of file.
     *
     * @param witness for files that are named after a port or a chart, the file that must hold that name in quotes
     */
    private record Kind(
            Pattern name, Pattern opening, @Nullable String witness) {
        Kind(String name, String opening, @Nullable String witness) {
            this(Pattern.compile(name), Pattern.compile(opening, Pattern.DOTALL), witness);
        }

        Kind(String name, String opening) {
            this(name, opening, null);
        }
    }

    /** Each command writes one of these. Without it, a file that looks like a result was put there by the user. */
    private static final List<Kind> MAIN = List.of(
            new Kind("(summary|compare|sweep)\\.json", "\\{\n  \"version\": 1,\n  \"(cycles|runs|id)\""),
            new Kind("figures\\.json", "\\[\n  \\{\n    \"study\""),
            new Kind("params\\.vh", "// Port [^\n]*Written by tickwire golden export"));

    private static final List<Kind> ALL = List.of(
            new Kind("(summary|compare|figures)\\.json", "[\\[{]\n  (\"version\": 1,|\\{\n    \"study\")"),
            new Kind("(flows|ports|queues|compare|sweep(-total|-ports|-queues)?)\\.csv", "[^\n]*,offered_bps,"),
            new Kind("stages\\.csv", "name,kind,"),
            new Kind("sweep-stages\\.csv", "[^\n]*kind,stage,"),
            new Kind("sweep-(failures|smallest)\\.csv", "[^\n]*(replication,cause|,found)\n"),
            new Kind("series\\.csv", "kind,name,port,start,end,"),
            new Kind("figures\\.csv", "study,figure,published,"),
            new Kind("figures\\.md", "Figures: \\d+ agree"),
            new Kind("report\\.html", "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">\n<meta http"),
            new Kind("packets\\.csv", "packet,flow,stage,queue,size,arrival,start,departure,outcome"),
            new Kind("arrivals\\.csv", "cycle,size,flow,member,tos,"),
            new Kind("trace\\.vcd", "\\$version Tickwire "),
            new Kind("trace\\.perfetto\\.json", "\\{\"displayTimeUnit\":\"ns\",\"traceEvents\":\\[\n"),
            new Kind("delay\\.hlog", "#\\[Histogram[^\n]*\n#\\[Delay in cycles of "),
            new Kind("params\\.vh|(stimulus|departures|drops)\\.hex", "// (Port |start\\[223|arrival\\[127)"),
            new Kind("(.*)\\.pcap", "M<\\xb2\\xa1\\x02\\x00\\x04\\x00{11}\\x04\\x00", "summary.json"),
            new Kind("(.*)\\.svg", "<svg width=\"720\" ", "report.html"),
            new Kind("(.*)\\.png", "\\x89PNG.{8}IHDR\\x00\\x00\\x08p", "report.html"));

    private final Path folder;
    private final Map<String, String> witnesses = new HashMap<>();

    private UnlistedResults(Path folder) {
        this.folder = folder;
    }

    static List<String> in(Path folder) throws IOException {
        List<String> names;
        try (Stream<Path> files = Files.list(folder)) {
            names = files.map(file -> String.valueOf(file.getFileName())).toList();
        }
        UnlistedResults results = new UnlistedResults(folder);
        return names.stream().anyMatch(name -> results.isOneOf(MAIN, name))
                ? names.stream().filter(name -> results.isOneOf(ALL, name)).toList()
                : List.of();
    }

    private boolean isOneOf(List<Kind> kinds, String name) {
        return kinds.stream().anyMatch(kind -> is(kind, name));
    }

    private boolean is(Kind kind, String name) {
        Matcher named = kind.name.matcher(name);
        return named.matches()
                && kind.opening.matcher(read(name, OPENING_BYTES)).lookingAt()
                && (kind.witness == null
                        || witnesses
                                .computeIfAbsent(kind.witness, witness -> read(witness, WITNESS_BYTES))
                                .contains('"' + named.group(1) + '"'));
    }

    /** Each byte as a character; nothing if it is no plain file that can be read. */
    private String read(String name, int most) {
        if (!Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            return new String(in.readNBytes(most), StandardCharsets.ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }
}
