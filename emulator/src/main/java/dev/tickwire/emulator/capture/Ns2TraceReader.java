package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.packet.Headers;
import dev.tickwire.core.packet.Protocols;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads the packets that join one link's queue in a wired trace of ns-2. Each line is an event, a time, the link's two
 * nodes, the packet's type and size, flags, and its flow's number; {@code +} is the event of joining.
 */
final class Ns2TraceReader implements TraceReader {
    private static final Pattern EVENT = Pattern.compile(
            "(?<event>[-+rdeh]) (?<time>\\d[\\d.]{0,30}(?:e-?\\d\\d?)?) (?<from>\\d+) (?<to>\\d+) (?<type>\\S+) (?<size>\\d{1,7}) \\S+ (?<flow>-?\\d+)\\b.*");
    private static final Pattern OTHER_DIALECT =
            Pattern.compile("(?m)^(?:[-+rdtsfD] \\d[\\d.]* (?:/NodeList|_\\d+_ )|[-+rdsfhV] (?:-t|-Hs) )");

    private final BufferedReader lines;
    private final String name;
    private final boolean linkIsChosen;
    private @Nullable String link;
    private long line;

    /** Takes the link as its two nodes with a hyphen between, or null if the trace must have only one. */
    Ns2TraceReader(Reader text, String name, @Nullable String link) {
        lines = new BufferedReader(text);
        this.name = name;
        this.link = link;
        linkIsChosen = link != null;
    }

    /** Whether a file that begins so is one of these. Throws if it is another simulator's trace. */
    static boolean recognises(String head, String name) {
        if (OTHER_DIALECT.matcher(head).find()) {
            throw new BadInput(name + ": this is a trace of ns-3 or nam, or a wireless one of ns-2, which cannot be"
                    + " replayed; have the simulator write a pcap file, or give a table with the header time,size");
        }
        return head.lines().limit(100).anyMatch(text -> EVENT.matcher(text).matches());
    }

    @Override
    public boolean next(TraceRecord record) throws IOException {
        for (String text = lines.readLine(); text != null; text = lines.readLine()) {
            line++;
            if (text.startsWith("+") && read(text, record)) {
                return true;
            }
        }
        return false;
    }

    private boolean read(String text, TraceRecord record) {
        Matcher event = EVENT.matcher(text);
        if (!event.matches() || event.group("time").matches(".*\\..*\\..*")) {
            throw new BadInput(name + ":" + line + ": " + Names.quote(text) + " is not an event of an ns-2 trace");
        }
        String own = event.group("from") + "-" + event.group("to");
        link = link == null ? own : link;
        if (!own.equals(link)) {
            if (linkIsChosen) {
                return false;
            }
            throw new BadInput(name + ":" + line + ": this ns-2 trace has several links, such as " + link + " and "
                    + own + ", and a packet appears at each; choose one in the source, as in link: " + link);
        }
        try {
            CsvTimes.set(record.time, new BigDecimal(event.group("time")));
        } catch (BadCell e) {
            throw new BadInput(name + ":" + line + ": " + Names.quote(event.group("time")) + " " + e.getMessage());
        }
        record.timed = true;
        record.size = Integer.parseInt(event.group("size"));
        record.flow = event.group("flow");
        record.clearHeaders();
        record.headers.protocol = event.group("type").matches("tcp|ack") ? Protocols.TCP : Headers.ABSENT;
        return true;
    }

    @Override
    public TimeBase timeBase() {
        return TimeBase.SECONDS_INTO_RUN;
    }

    @Override
    public boolean namesFlows() {
        return true;
    }
}
