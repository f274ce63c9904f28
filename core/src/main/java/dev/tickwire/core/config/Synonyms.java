package dev.tickwire.core.config;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Words that other simulators and routers use for the same thing, so that a guess leads to the name in use here. */
final class Synonyms {
    /** In each line, the earlier of two known names is the better answer. */
    private static final List<List<String>> GROUPS = Stream.of(
                    "rate bandwidth bitrate speed capacity",
                    "delay latency propagation",
                    "size packet_size length packet_length mtu",
                    "burst cbs bucket bucket_size burst_size depth size",
                    "buffer limit queue_size queue_limit buffer_size depth",
                    "dropper aqm drop_policy",
                    "scheduler discipline qdisc",
                    "source traffic generator",
                    "path route port ports",
                    "duration time cycles",
                    "constant cbr periodic",
                    "bursty on-off markov",
                    "trace pcap csv replay",
                    "wrr round-robin rr",
                    "fifo fcfs",
                    "tail-drop drop-tail",
                    "voq crossbar islip pim")
            .map(line -> List.of(line.split(" ")))
            .toList();

    private Synonyms() {}

    /** The known name that means the same as {@code given}. */
    static Optional<String> among(String given, Collection<String> known) {
        return GROUPS.stream()
                .filter(group -> group.stream().anyMatch(word -> Names.same(word, given)))
                .flatMap(List::stream)
                .filter(known::contains)
                .findFirst();
    }
}
