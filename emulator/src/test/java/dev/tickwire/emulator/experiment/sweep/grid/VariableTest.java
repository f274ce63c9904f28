package dev.tickwire.emulator.experiment.sweep.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariableTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '#', textBlock = """
            fifo, drr ,wf2q+                         | fifo;drr;wf2q+
            1 Gbps,2.5 Gbps                          | 1 Gbps;2.5 Gbps
            64,576,1500                              | 64;576;1500
            drr,{type: drr, quantum: 500},[a, b]     | drr;{type: drr, quantum: 500};[a, b]
            'a,b',"1..3",it's                        | a,b;1..3;it's
            ../a.csv,2024/../b.csv                   | ../a.csv;2024/../b.csv
            8..10                                    | 8;9;10
            0.1..0.35:0.1                            | 0.1;0.2;0.3
            1..3 Gbps,10 Gbps                        | 1 Gbps;2 Gbps;3 Gbps;10 Gbps
            500 Mbps..1 Gbps:0.25 Gbps               | 500 Mbps;750 Mbps;1000 Mbps
            0.2 B/cycle .. 0.6 B/cycle : 0.2         | 0.2 B/cycle;0.4 B/cycle;0.6 B/cycle
            1G..9G:4G                                | 1G;5G;9G
            256 B..1 KiB:x2                          | 256 B;512 B;1024 B
            10us..1ms:x10                            | 10us;100us;1000us
            500 kpps..1 Mpps:500                     | 500 kpps;1000 kpps
            1..3:x1.5                                | 1;1.5;2.25
            50%..100%:25%                            | 50%;75%;100%
            """)
    void readsListsAndRanges(String values, String expected) {
        assertThat(Variable.parse("--vary", "key=" + values).labels()).containsExactly(expected.split(";"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            key                        | expected KEY=VALUES
            key=                       | a value is missing
            key=a,,b                   | a value is missing
            key=1,500 B                | may be one value or two
            key=1,000                  | may be one value or two
            key=9..1                   | runs backwards
            key=1..                    | where a number belongs
            key=0.1..0.9               | needs a step
            key=1..9:0                 | needs a step above 0
            key=0..8:x2                | must start above 0
            key=1..8:x1                | factor of at least
            key=1 ms..9 Gbps           | write it in one unit
            key=100 cycles..1 ms       | write it in one unit
            key={type: drr             | --vary key={type: drr
            """)
    void refusesWhatIsUnclear(String assignment, String message) {
        assertThatThrownBy(() -> Variable.parse("--vary", assignment))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
