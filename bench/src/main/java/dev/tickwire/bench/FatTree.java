package dev.tickwire.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A k-ary fat tree of 100 Gbps links with a delay of 1 µs. Each host sends to one other over TCP without end, by a path
 * drawn at random.
 */
record FatTree(int k) {
    private static final String LINK = "rate: 100 Gbps, delay: 1 us, buffer: 200 packets";
    private static final String TCP =
            "{type: tcp, mss: 1000 B, min_rto: 200 us, initial_rto: 200 us, delayed_ack: 20 us}";

    int hosts() {
        return k * k * k / 4;
    }

    String yaml() {
        int half = k / 2;
        StringBuilder routers = new StringBuilder("duration: 100 us\nrouters:\n");
        StringBuilder links = new StringBuilder("links:\n");
        for (int edge = 0; edge < k * half; edge++) {
            line(routers, "  e%d: {}\n  a%d: {}", edge, edge);
            for (int up = 0; up < half; up++) {
                line(links, "  - {between: [e%d, a%d], %s}", edge, edge / half * half + up, LINK);
                line(links, "  - {between: [a%d, c%d], %s}", edge, edge % half * half + up, LINK);
            }
        }
        IntStream.range(0, half * half).forEach(core -> line(routers, "  c%d: {}", core));
        StringBuilder hosts = new StringBuilder("hosts:\n");
        IntStream.range(0, hosts()).forEach(host -> line(hosts, "  h%d: {at: e%d, %s}", host, host / half, LINK));
        return routers.append(links).append(hosts).append(flows()).toString();
    }

    private StringBuilder flows() {
        int half = k / 2;
        Random random = new Random(1);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, hosts()).boxed().toList());
        Collections.shuffle(order, random);
        StringBuilder flows = new StringBuilder("flows:\n");
        for (int place = 0; place < order.size(); place++) {
            int from = order.get(place);
            int to = order.get((place + 1) % order.size());
            int pod = from / (half * half);
            String via = pod == to / (half * half)
                    ? "a" + (pod * half + random.nextInt(half))
                    : "c" + random.nextInt(half * half);
            String way = from / half == to / half ? "" : ", via: [" + via + "]";
            line(flows, "  - {name: f%d, from: h%d, to: h%d%s, source: %s}", from, from, to, way, TCP);
        }
        return flows;
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private static void line(StringBuilder text, String format, Object... values) {
        text.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
