package dev.tickwire.emulator.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;

/** The files that Tickwire has written to a folder, each with a checksum by which it is known to be unchanged. */
final class Inventory {
    static final String FILE = ".tickwire-files";

    private static final Pattern LINE = Pattern.compile("(\\p{XDigit}+ \\d+) ([\\p{L}\\p{N}_][^/\\\\:\\p{Cntrl}]*)");
    private static final int BUFFER_BYTES = 1 << 16;

    private final Map<String, String> checksums = new TreeMap<>();

    /** What the folder lists. Release 1.0.0 left no list, so its files are told by their contents. */
    static Inventory of(Path folder) throws IOException {
        Inventory inventory = new Inventory();
        Path list = folder.resolve(FILE);
        if (Files.isRegularFile(list)) {
            new String(Files.readAllBytes(list), StandardCharsets.UTF_8)
                    .lines()
                    .map(LINE::matcher)
                    .filter(Matcher::matches)
                    .forEach(line -> inventory.checksums.put(line.group(2), line.group(1)));
        } else {
            for (String name : UnlistedResults.in(folder)) {
                inventory.add(name, folder.resolve(name));
            }
        }
        return inventory;
    }

    void add(String name, Path contents) throws IOException {
        checksums.put(name, checksum(contents));
    }

    void addMissing(Inventory other) {
        other.checksums.forEach(checksums::putIfAbsent);
    }

    Set<String> names() {
        return checksums.keySet();
    }

    /** Whether the file is listed, and holds what was written. */
    boolean vouchesFor(Path file) throws IOException {
        String listed = checksums.get(String.valueOf(file.getFileName()));
        return listed != null
                && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                && Files.isReadable(file)
                && listed.equals(checksum(file));
    }

    boolean agreesWith(Inventory other, String name) {
        return checksums.containsKey(name) && checksums.get(name).equals(other.checksums.get(name));
    }

    String toText() {
        StringBuilder text = new StringBuilder("# CRC-32C, size and name of each file that the next run may remove\n");
        checksums.forEach((name, checksum) -> text.append(checksum + " " + name + "\n"));
        return text.toString();
    }

    private static String checksum(Path file) throws IOException {
        CRC32C crc = new CRC32C();
        long size = 0;
        byte[] buffer = new byte[BUFFER_BYTES];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                crc.update(buffer, 0, count);
                size += count;
            }
        }
        return HexFormat.of().toHexDigits((int) crc.getValue()) + " " + size;
    }
}
