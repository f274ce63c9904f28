package dev.tickwire.core.packet;

import java.util.Locale;

/** The names of Differentiated Services code points (RFC 2474, 2597, 3246, 5865 and 8622). */
public final class Dscp {
    public static final int MAX = 63;

    private Dscp() {}

    /** The code point of a name such as {@code ef}, {@code AF41} or {@code Class Selector 6}, or {@link Headers#ABSENT}. */
    public static int named(String name) {
        String lower = name.toLowerCase(Locale.ROOT)
                .replaceAll("(?<=[a-z])[ _-](?=\\w)|phb$", "")
                .replace("classselector", "cs")
                .replace("assuredforwarding", "af");
        if (lower.matches("cs[0-7]")) {
            return 8 * (lower.charAt(2) - '0');
        }
        if (lower.matches("af[1-4][1-3]")) {
            return 8 * (lower.charAt(2) - '0') + 2 * (lower.charAt(3) - '0');
        }
        return switch (lower) {
            case "be", "df", "default", "besteffort", "defaultforwarding" -> 0;
            case "le", "lowereffort" -> 1;
            case "va", "voiceadmit" -> 44;
            case "ef", "expeditedforwarding" -> 46;
            default -> Headers.ABSENT;
        };
    }
}
