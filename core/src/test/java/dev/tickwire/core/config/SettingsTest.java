package dev.tickwire.core.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.math.Fraction;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private enum Drop {
        TAIL,
        FROM_FRONT
    }

    private static final Param<Long> QUANTUM =
            Param.size("quantum", "bytes a round").positive().orElse("1500 B");
    private static final Param<Long> BYTES = Param.size("bytes", "the size");
    private static final Algorithm<String> FIXED = new Algorithm<>("fixed", "one size", List.of(BYTES), "F");
    private static final Registry<String> SIZES =
            Registry.of("size", List.of(FIXED)).withShorthand(FIXED, BYTES);
    private static final Registry<String> SCHEDULERS = Registry.of(
            "scheduler",
            List.of(
                    new Algorithm<>("wf2q+", "fair", List.of(), "W"),
                    new Algorithm<>("virtual-clock", "stamps", List.of(), "V"),
                    new Algorithm<>("drr", "rounds", List.of(QUANTUM), "D")));
    private static final Param<Choice<String>> SCHEDULER =
            Param.algorithm("scheduler", "picks", SCHEDULERS).orElse("drr");
    private static final Param<Long> DELAY =
            Param.time("link_delay", "time on the wire").orElse("1 us");

    private static <T> T read(Param<T> param, Object value) {
        return Settings.of(List.of(param), Map.of(param.name(), value)).get(param);
    }

    private static void refuses(Param<?> param, Object value, String message) {
        assertThatThrownBy(() -> read(param, value))
                .isInstanceOf(BadInput.class)
                .hasMessage(message);
    }

    @Test
    void aDefaultFollowsTheClock() {
        Settings slow = Settings.bind(List.of(DELAY), Node.of(""), Context.of(Fraction.of(2_000_000)));
        assertThat(slow.get(DELAY)).isEqualTo(2);
        assertThat(slow.given(DELAY)).isFalse();
        assertThat(Settings.of(List.of(DELAY), Map.of()).get(DELAY)).isEqualTo(1000);
    }

    @Test
    void namesMatchInAnySpelling() {
        assertThat(Settings.of(List.of(DELAY), Map.of(" Link-Delay ", 5)).get(DELAY))
                .isEqualTo(5);
        assertThat(read(SCHEDULER, "VirtualClock").factory()).isEqualTo("V");
        assertThat(read(SCHEDULER, "WF²Q+").factory()).isEqualTo("W");
        assertThat(read(Param.choice("drop", "which", Drop.class), "From front"))
                .isEqualTo(Drop.FROM_FRONT);
        assertThat(read(Param.flag("on", "whether"), "No")).isFalse();
    }

    @Test
    void twoSpellingsOfAKeyAreADuplicate() {
        assertThatThrownBy(() -> Settings.of(List.of(DELAY), Map.of("link_delay", 1, "Link Delay", 2)))
                .hasMessageStartingWith("duplicate key");
        assertThatThrownBy(() -> read(SCHEDULER, Map.of("type", "drr", "Type", "wf2q+")))
                .hasMessageStartingWith("duplicate key");
    }

    @Test
    void anUnknownTypeGetsItsPlaceAndASuggestion() {
        refuses(
                SCHEDULER,
                Node.of("wf2q plus", new Place("router.yaml", 14, 16)),
                "router.yaml:14:16: unknown scheduler \"wf2q plus\"; did you mean \"wf2q+\"? (tickwire list schedulers)");
        refuses(
                SCHEDULER,
                "lottery",
                "unknown scheduler \"lottery\"; expected one of wf2q+, virtual-clock, drr (tickwire list schedulers)");
    }

    @Test
    void wrongKeysAndShapesAreNamed() {
        refuses(
                SCHEDULER,
                Map.of("type", "drr", "qauntum", 1),
                "unknown key \"qauntum\" in scheduler drr; did you mean \"quantum\"?");
        refuses(SCHEDULER, Map.of("tpye", "drr"), "unknown key \"tpye\" in scheduler; did you mean \"type\"?");
        refuses(Param.group("frame", "a frame", List.of(BYTES)), "", "missing key \"bytes\" in frame: the size");
        refuses(BYTES, List.of(1), "bytes: found a list; expected a size, such as 1500 B or 64 KiB");
        refuses(BYTES, "", "bytes: found nothing; expected a size, such as 1500 B or 64 KiB");
    }

    @Test
    void rangesAreHeld() {
        refuses(QUANTUM, 0, "quantum: \"0\" is out of range: it must be above 0");
        refuses(DELAY, -1, "link_delay: \"-1\" is out of range: it must be at least 0 cycles");
        Param<Fraction> share =
                Param.number("share", "a share").between(0.0, 1.0).positive();
        refuses(share, "101%", "share: \"101%\" is out of range: it must be above 0 and at most 1");
        assertThat(read(Param.integer("shift", "a shift").between(-5, 5), -5)).isEqualTo(-5);
    }

    @Test
    void aShorthandStandsForItsAlgorithm() {
        Param<Choice<String>> size = Param.algorithm("size", "sizes", SIZES);
        assertThat(read(size, "1 kB").settings().get(BYTES)).isEqualTo(1000);
        refuses(size, "fxed", "unknown size \"fxed\"; did you mean \"fixed\"? (tickwire list sizes)");
        refuses(size, "1 ms", "size: \"1 ms\" is a time; expected a size, such as 1500 B or 64 KiB");
    }

    @Test
    void aLoneValueIsAListOfOne() {
        assertThat(read(BYTES.list(), 64)).containsExactly(64L);
        assertThat(read(BYTES.list(), List.of(64, "1 kB"))).containsExactly(64L, 1000L);
    }

    @Test
    void givenValuesWinOverABaseAndItsValuesOverDefaults() {
        List<Param<?>> params = List.of(DELAY, QUANTUM, SCHEDULER);
        Settings base = Settings.of(params, Map.of("link_delay", 1, "quantum", 2));
        assertThat(Settings.of(params, Map.of("quantum", 3)).over(base).inEffect())
                .hasToString("{link_delay=1, quantum=3, scheduler={type=drr, quantum=1500 B}}");
    }

    @Test
    void aPlugInFillsAGapInARegistry() {
        Context context = Context.standard()
                .withPlugins(SCHEDULERS, (type, place) -> Optional.of(new Algorithm<>(type, "own", List.of(), "P")));
        Settings settings = Settings.bind(List.of(SCHEDULER), Node.of(Map.of("scheduler", "Own.java")), context);
        assertThat(settings.get(SCHEDULER).factory()).isEqualTo("P");
    }

    @Test
    void oneKeyCanBeReadAheadOfTheRest() {
        Node tree = Node.of(Map.of("bytes", 7, "other", 1));
        assertThat(Settings.bindOnly(List.of(BYTES), tree, Context.standard()).get(BYTES))
                .isEqualTo(7);
    }

    @Test
    void aRegistryRefusesATwin() {
        assertThatThrownBy(() -> Registry.of("size", List.of(FIXED, FIXED))).hasMessageContaining("fixed");
    }
}
