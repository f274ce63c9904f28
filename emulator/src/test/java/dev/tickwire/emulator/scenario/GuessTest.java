package dev.tickwire.emulator.scenario;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.testing.Scenarios;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A newcomer's guess at a name leads to the right one. */
class GuessTest {
    private static final String SCENARIO = "{duration: 10, routers: {r: {ports: 2, rate: 1G}},"
            + " flows: [{name: f, from: r.0, to: r.1, source: {type: poisson, rate: 1M}}]}";

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "flows.f.shaper={type: token-bucket, rate: 1G, depth: 3000} | did you mean \"burst\"?",
                "flows.f.source.packet_size=64 | did you mean \"size\"?",
                "flows.f.source.type=CBR | did you mean \"constant\"?",
                "routers.r.bandwidth=1G | did you mean \"rate\"?",
                "routers.r.fabric=islip | did you mean \"voq\"?",
                "routers.r.scheduler=drr | it is a key under `egress`",
                "flows.f.rate=1G | it is a key under `source`"
            })
    void isAnsweredWithTheNameInUse(String assignment, String advice) {
        assertThatThrownBy(() -> Scenarios.parse(SCENARIO, assignment).plan())
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(advice);
    }
}
