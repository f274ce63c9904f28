package dev.tickwire.emulator.capture;

import dev.tickwire.core.packet.Protocols;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** What the names in Wireshark's Protocol column are carried in. It shows the highest layer that it has recognised. */
final class WiresharkProtocols {
    private static final Pattern OVER_TCP =
            names("tls.*|ssl.*|ssh.*|http[2s]?|ftp(-data)?|smtp|imap|pop|imf|telnet|bgp|ldap|smb2?|nbss"
                    + "|dcerpc|mysql|pgsql|tds|mqtt|amqp|kafka|redis|resp|mongo|grpc|websocket|rtmp|rtsp|rdp|tpkt|vnc|x11|irc|xmpp"
                    + "|bittorrent|iscsi|nvme|nfs|modbus|openflow|ocsp|socks|rsync|git|mptcp|ldp|diameter|tacplus");
    private static final Pattern OVER_UDP =
            names("dns|mdns|llmnr|nbns|browser|ssdp|dhcp(v6)?|bootp|ntp|snmp|tftp|syslog|radius"
                    + "|g?quic|http3|dtls.*|s?rtp|s?rtcp|rtp event|sip|stun|turn|isakmp|wireguard|vxlan|geneve|gtp.*|l2tp|rip.*|hsrp.*"
                    + "|bfd.*|coap|cflow|sflow|rroce|ws-discovery|db-lsp-disc|mpeg ts|h\\.?26[45]");
    private static final Pattern NOT_IP =
            names("r?arp|r?stp|mstp|lldp|cdp|dtp|vtp|udld|lacp|eapol|eap|llc|loop|mac ctrl|isis.*"
                    + "|ppp.*|homeplug.*|802\\.11|0x\\p{XDigit}{4}");

    /** The answer for a name that is not IP's. */
    static final int NO_IP = -2;

    private static final int MOST_KNOWN = 1000;

    private final Map<String, Integer> known = new HashMap<>();

    private static Pattern names(String alternatives) {
        return Pattern.compile("(?:" + alternatives + ")(?:/.*)?", Pattern.CASE_INSENSITIVE);
    }

    /** The IP protocol under a name, {@link #NO_IP}, or {@link Headers#ABSENT} if it is not known. */
    int carrying(String name) {
        return known.size() < MOST_KNOWN ? known.computeIfAbsent(name, WiresharkProtocols::find) : find(name);
    }

    private static int find(String name) {
        if (OVER_TCP.matcher(name).matches()) {
            return Protocols.TCP;
        }
        if (OVER_UDP.matcher(name).matches()) {
            return Protocols.UDP;
        }
        return NOT_IP.matcher(name).matches()
                ? NO_IP
                : Protocols.number(name.replaceFirst("(?i)(?<=igmp|ospf)v\\d|/.*", ""));
    }
}
