package dev.tickwire.emulator.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTraceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cycle,size\n0,64\n1500,1500\n",
                "\uFEFF Cycle , SIZE \r\n0, 64\r\n1500, \"1500\"",
                "My trace\n\n# time, size of each\nsize,note,cycle\n64,\"a,\nb\",0\n,,\n# pause\n1500,,1500\n\n",
                "# cycle,size\n0.0e+00,6.4e+01\n1.5e+03,1.5e+03\n",
                "cycle,size\n0,64\ncycle,size\n\"1,500\",1 500 B,\n",
                "sep=;\ncycle;size\n0;64\n1.500;1.500\n",
                "flow,cycle,size\n#1,0,64\n# comment\n#2,1500,1'500\n",
                "time\tlen\n0\t64\n0.0000015\t1,500\n",
                "time,bytes\n0,64\n1.4999999999999998e-06,1500\n",
                "time_us,length\n0,64\n1.500,1500\n",
                "Time (µs);Size (bytes)\n0,0;64\n1,500;1.500\n",
                "Time [ms],size\n0,64\n\"0,0015\",1500\n",
                "time_ns;size\n0;64\n1 500,000;1500\n",
                "time,size\n0 s,64\n1.5µs,1500\n",
                "time,size\n0 cycles,64\n1500 cycles,1500\n",
                "frame.time_epoch\tframe.len\n1700000000.999999999\t64\n1700000001.000001499\t1500\n",
                "timestamp_ns,size\n1700000000999999999,64\n1700000001000001499,1500\n",
                "time,size\n2023-12-31 23:59:59.999999,64\n2024-01-01 00:00:00.0000005,1500\n",
                "time,size\n2024-03-31T00:59:59.999999Z,64\n2024-03-31T03:00:00.0000005+02:00,1500\n",
                "time,size\n23:59:59.999999,64\n00:00:00.0000005,1500\n",
                "Date;Time;Size\n31.01.2024;23:59:59,999999;64\n01.02.2024;00:00:00,0000005;1500\n",
                "time,size\n1/2/2024 11:59:59.999999 AM,64\n1/2/2024 12:00:00.0000005 PM,1500\n",
                "frame.time\tframe.len\nMay  2, 2013 20:20:33.000000000 CEST\t64\nMay  2, 2013 20:20:33.000001500 CEST\t1500\n"
            })
    void everySpellingGivesTheSameArrivals(String text) {
        Replayed trace = Replayed.of(folder, text);
        assertThat(trace.arrivals()).containsExactly("0:64", "1500:1500");
        assertThat(trace.warnings()).isEmpty();
    }

    @Test
    void relativeTimesAndCyclesAreTakenAsTheyStand() {
        assertThat(Replayed.of(folder, "time,size\n0.5,1\n86400.000000001,2").arrivals())
                .containsExactly("500000000:1", "86400000000001:2");
        assertThat(Replayed.of(folder, "cycle,size\n1700000000000,1").arrivals())
                .containsExactly("1700000000000:1");
    }

    @Test
    void readsWiresharksExport() {
        Replayed trace = Replayed.of(folder, """
                "No.","Time","Source","Destination","Protocol","Length","Info"
                "1","0.000000","10.0.0.6","10.0.0.138","DNS","76","Standard query, A"
                "2","0.000010","fe80::1","ff02::1","ICMPv6","86","He said \\"hi\\""
                "3","-0.000001","Cisco_01:02:03","Broadcast","ARP","60","Who has 10.0.0.1?"
                """);
        assertThat(trace.arrivals()).containsExactly("0:76", "10000:86", "10000:60");
        assertThat(trace.headers())
                .containsExactly("udp 10.0.0.6 > 10.0.0.138 tos=0", "icmpv6 fe80::1 > ff02::1 tos=0", "other tos=0");
        assertThat(trace.warnings())
                .singleElement()
                .asString()
                .contains("1 packet has a timestamp that is out of order");
    }

    @Test
    void readsHeaderColumns() {
        assertThat(Replayed.of(folder, """
                frame.time_relative;frame.len;ip.src;ip.dst;tcp.srcport;udp.srcport;tcp.dstport;udp.dstport;ip.dsfield;vlan.priority
                0;64;10.0.0.1,10.9.9.9;10.0.0.2,10.8.8.8;;53,100;;99,100;0xb9,0x00;5,1
                """).headers()).containsExactly("udp 10.0.0.1:53 > 10.0.0.2:99 tos=185 pcp=5");
        assertThat(Replayed.of(folder, """
                cycle,size,Source IP,dst,src port,dport,Protocol,DSCP
                0,64,::1,::ffff:1.2.3.4,1,2,6,AF41
                """).headers()).containsExactly("tcp [::1]:1 > [::ffff:102:304]:2 tos=136");
    }

    @Test
    void anyOfTheFirstDatesSettlesTheOrderOfDayAndMonth() {
        for (String dates :
                List.of("12/01/2024 0:00:00,1\n13/01/2024 0:00:00,2", "1/12/2024 0:00:00,1\n1/13/2024 0:00:00,2")) {
            assertThat(Replayed.of(folder, "time,size\n" + dates).arrivals())
                    .containsExactly("0:1", "86400000000000:2");
        }
    }

    @Test
    void doubtfulCellsGiveOneWarning() {
        assertThat(Replayed.of(folder, "time,size\n45293.127,64\n45293.128,64").warnings())
                .singleElement()
                .asString()
                .contains(":2:", "spreadsheet's date");
        assertThat(Replayed.of(folder, "time,size,src\n0,64,a.example\n1,64,b.example")
                        .warnings())
                .singleElement()
                .asString()
                .contains(":2:", "name resolution");
    }

    @Test
    void aRivalColumnIsNamedInAWarning() {
        Replayed trace = Replayed.of(folder, "cycle,bytes,size\n0,999,64\n");
        assertThat(trace.arrivals()).containsExactly("0:64");
        assertThat(trace.warnings()).singleElement().asString().contains("column \"size\" and not \"bytes\"");
    }

    @Test
    void aCutGzipNeverGivesHalfARow() {
        String text = IntStream.range(0, 40)
                .mapToObj(i -> i + "," + (10_000 + 997 * i) + "\n")
                .collect(Collectors.joining("", "cycle,size\n", ""));
        byte[] zipped = Captures.gzip(text.getBytes(StandardCharsets.UTF_8));
        for (int length = zipped.length / 2; length < zipped.length; length++) {
            Replayed trace = Replayed.of(folder, Arrays.copyOf(zipped, length));
            assertThat(trace.arrivals()).isNotEmpty().allMatch(arrival -> arrival.matches("\\d+:\\d{5}"));
            assertThat(trace.warnings()).singleElement().asString().contains("cut off");
        }
    }

    @Test
    void ambiguousValuesAreRefused() {
        assertRefused("time;size\n1,500;64\n", ":2: time \"1,500\" is ambiguous", "write 1500 or 1,5000");
        assertRefused("cycle;size\n0;64.000\n", ":2: size \"64.000\" is ambiguous");
        assertRefused("time,size\n1700000000000,64\n", ":2:", "time_ms");
        assertRefused("time,size\n01/02/2024 23:00:00,64\n02/02/2024 01:00:00,64\n", ":3:", "day and month");
        assertRefused("time,size\n2024-03-31 01:00:00 CET,64\n2024-03-31 03:00:00 CEST,64\n", ":3:", "time zone");
        assertRefused("cycle,size,Size\n0,1,2\n", ":1: two columns are named");
    }

    @Test
    void mistakesNameTheLineAndTheCause() {
        assertRefused("0,64\n", ":1:", "no CSV header");
        assertRefused("title\ncycle,sise\n0,64\n", ":2: the header has no size column");
        assertRefused("title\n\ncycle,size\n\n0,0\n", ":5: size \"0\" is out of range");
        assertRefused("cycle,size\n0,1,500\n", ":2: the row has 3 cells");
        assertRefused("cycle,size\n0.5,64\n", ":2:", "not a whole number");
        assertRefused("cycle,size\n0,512 b\n", ":2:", "not a number of bytes");
        assertRefused("cycle,size\n0\n", ":2:", "is empty");
        assertRefused("cycle,size\n#N/A,64\n", ":2:", "#N/A");
        assertRefused("time,size\n-1,64\n", ":2:", "before the run");
        assertRefused("time,size\n5 min,64\n", ":2:", "unknown unit");
        assertRefused("time,size\n0,64\n1e12,64\n", "past the limit");
        assertRefused("cycle,size,src\n0,64,10.0.0.256\n", ":2:", "not an IP address");
        assertRefused("cycle,size,note\n0,64,\"open\n1,64,x\n", ":2: a quote opens here");
        assertRefused("cycle,size\n0," + "1".repeat(2_000_000), ":2:", "limit");
    }

    private void assertRefused(String text, String... parts) {
        assertThatThrownBy(() -> Replayed.of(folder, text))
                .isInstanceOf(BadInput.class)
                .hasMessageContainingAll(parts);
    }
}
