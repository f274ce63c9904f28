package dev.tickwire.emulator.capture;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.emulator.capture.TraceReader.TimeBase;
import dev.tickwire.emulator.io.TextFiles;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipException;

/** One pass over a trace of any format, which is told from its content. Every failure is a {@link BadInput}. */
final class Trace implements AutoCloseable {
    private static final Map<Integer, String> UNSUPPORTED = Map.of(
            0x504b0304, "a zip archive or a workbook; unpack it, or save the sheet as CSV",
            0xd0cf11e0, "an Excel workbook; save the sheet as CSV",
            0x28b52ffd, "compressed with zstd; unpack it, or use gzip",
            0x04224d18, "compressed with LZ4; unpack it, or use gzip",
            0xfd377a58, "compressed with xz; unpack it, or use gzip",
            0x425a6839, "compressed with bzip2; unpack it, or use gzip",
            0x377abcaf, "a 7z archive; unpack it, or use gzip",
            0x474d4255, "a capture of Network Monitor; convert it with Wireshark's editcap",
            0x5452534e, "a capture of Sniffer; convert it with Wireshark's editcap",
            0x6274736e, "a Bluetooth capture; convert it with Wireshark's editcap");
    private static final int HEAD_CHARS = 1 << 16;

    private final String name;
    private final Consumer<String> warnings;
    private final TraceStream stream;
    private final TraceReader reader;
    private long packets;
    private long emptyRecords;

    /** Takes over {@code raw}, and closes it if it is no trace. */
    Trace(InputStream raw, String name, Dialect dialect, Consumer<String> warnings) {
        this.name = name;
        this.warnings = warnings;
        try {
            stream = new TraceStream(raw);
            reader = reader(stream, name, dialect, warnings);
        } catch (IOException e) {
            close(raw, name);
            throw failure(name, e);
        } catch (BadInput e) {
            close(raw, name);
            throw e;
        }
    }

    static Trace open(Path file, Dialect dialect, Consumer<String> warnings) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new BadInput(file + ": a trace is read twice, so it cannot be a pipe or a device; save it to a file");
        }
        return new Trace(TextFiles.open(file), file.toString(), dialect, warnings);
    }

    private static TraceReader reader(TraceStream stream, String name, Dialect dialect, Consumer<String> warnings)
            throws IOException {
        TraceReader reader = anyReader(stream, name, dialect, warnings);
        if (dialect.link() != null && !(reader instanceof Ns2TraceReader)) {
            throw new BadInput(name + ":1: this is no trace of ns-2, so it has no `link`; leave that out");
        }
        if (dialect.numbersNodes() && !(reader instanceof CsvTraceReader)) {
            throw new BadInput(name + ":1: `nodes` reads two columns of a table, and this is no table; leave it out");
        }
        return reader;
    }

    private static TraceReader anyReader(TraceStream stream, String name, Dialect dialect, Consumer<String> warnings)
            throws IOException {
        int word = stream.peekWord();
        if (word == SnoopReader.MAGIC) {
            return new SnoopReader(new CaptureInput(stream, name));
        }
        if (PcapReader.recognises(word)) {
            return new PcapReader(new CaptureInput(stream, name));
        }
        if (word == PcapngReader.SECTION_HEADER) {
            return new PcapngReader(new CaptureInput(stream, name));
        }
        if (UNSUPPORTED.containsKey(word)) {
            throw new BadInput(name + ": this file is " + UNSUPPORTED.get(word));
        }
        PushbackReader text = new PushbackReader(TextFiles.reader(stream, name, warnings), HEAD_CHARS);
        char[] chars = new char[HEAD_CHARS];
        String head = new String(chars, 0, Math.max(text.read(chars), 0));
        text.unread(chars, 0, head.length());
        if (Ns2TraceReader.recognises(head, name)) {
            return new Ns2TraceReader(text, name, dialect.link());
        }
        return new CsvTraceReader(new CsvRows(stream, text, CsvLayout.find(head, name), name), dialect, warnings);
    }

    /** Fills {@code record} with the next packet. Once it has returned false it must not be called again. */
    boolean next(TraceRecord record) {
        try {
            while (reader.next(record)) {
                if (record.size > 0) {
                    packets++;
                    return true;
                }
                emptyRecords++;
            }
            if (stream.isCutOff()) {
                warnCutOff();
            }
        } catch (EOFException e) {
            warnCutOff();
        } catch (IOException e) {
            throw failure(name, e);
        }
        if (emptyRecords > 0) {
            warnings.accept(name + ": " + Names.counted(emptyRecords, "empty record") + ", of length 0, skipped");
        }
        return false;
    }

    private void warnCutOff() {
        warnings.accept(name + ": the file is cut off (truncated); replaying the "
                + Names.counted(packets, "whole packet") + " before the cut");
    }

    TimeBase timeBase() {
        return reader.timeBase();
    }

    boolean namesFlows() {
        return reader.namesFlows();
    }

    @Override
    public void close() {
        close(stream, name);
    }

    private static void close(InputStream in, String name) {
        try {
            in.close();
        } catch (IOException e) {
            throw TextFiles.unreadable(name, e);
        }
    }

    private static BadInput failure(String name, IOException cause) {
        if (cause instanceof EOFException) {
            return new BadInput(name + ": the file is cut off (truncated) within its header; copy it again");
        }
        if (cause instanceof ZipException) {
            return new BadInput(name + ": the gzip data is corrupt (" + cause.getMessage() + "); copy the file again");
        }
        return TextFiles.unreadable(name, cause);
    }
}
