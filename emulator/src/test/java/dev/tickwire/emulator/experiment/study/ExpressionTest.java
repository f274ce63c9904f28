package dev.tickwire.emulator.experiment.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
    private static final Map<String, Double> PATHS = Map.of("v-wfq.flows.a/ack.loss", 0.25, "at-0.5.cycles", 8.0);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2 * 3 | 7",
                "(1 + 2) * 3 | 9",
                "8 - 2 - 1 | 5",
                "8 / 2 / 2 | 2",
                "-1.5e1 + .5 | -14.5",
                "max(1, min(7, 2 + 3), 4) | 5",
                "v-wfq.flows.a/ack.loss * at-0.5.cycles | 2"
            })
    void followsArithmetic(String text, double expected) {
        assertThat(Expression.parse(text).value(PATHS::get)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1 +", "1 2", "(1", "1)", "2*3", "log(4)", "min()", "min 1", "loss"})
    void refusesWhatIsNoExpression(String text) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Expression.parse(text))
                .withMessageContaining("expected");
    }

    @Test
    void refusesNestingThatWouldOverflowTheStack() {
        assertThatIllegalArgumentException().isThrownBy(() -> Expression.parse("(".repeat(100_000)));
    }
}
