package dev.tickwire.emulator.experiment.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.experiment.study.Finding.Verdict;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.scenario.yaml.Yaml;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyTest {
    /** Packets are made in cycles 0, 20, ... 980, and each takes 10 cycles. */
    private static final String SCENARIO = """
            duration: 1000
            ports: {out: {rate: 1 B/cycle}}
            flows: [{name: f, path: [out], dscp: 5, source: {type: constant, rate: 0.5 B/cycle, size: 10 B}}]
            """;

    private static List<Finding> findings(String body) throws InterruptedException {
        Study study = new Study(
                "s",
                Yaml.parse("title: t\nscenario: x\n" + body, "s.study.yaml"),
                file -> ScenarioFile.of(Yaml.parse(SCENARIO, file), Path.of("")));
        return Reproduction.of(List.of(study), true, 2, Progress.NONE).get(0).findings();
    }

    private static double measure(String run, String value) throws InterruptedException {
        return findings("runs: [{name: r, " + run + "}]\nfigures: [{name: n, value: '" + value + "'}]")
                .get(0)
                .measured()
                .mean();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "published: 99 | SHOWN",
                "published: 9.1, within: 10% | AGREES",
                "published: 9, within: 10% | DIFFERS",
                "published: 11.2, within: 10% | DIFFERS",
                "published: 12, plus_minus: 2 | AGREES",
                "published: 7, plus_minus: 2 | DIFFERS",
                "at_least: 10, at_most: 10 | AGREES",
                "at_least: 1, at_most: 9 | DIFFERS",
                "at_least: 11 | DIFFERS",
                "above: 9, below: 11 | AGREES",
                "above: 10 | DIFFERS",
                "below: 10 | DIFFERS"
            })
    void judgesADelayOfTen(String limits, Verdict expected) throws InterruptedException {
        assertThat(findings("runs: [{name: r}]\nfigures: [{name: n, value: r.total.delay.mean, " + limits + "}]"))
                .extracting(Finding::verdict)
                .containsExactly(expected);
    }

    @Test
    void whatCannotBeMeasuredNeverAgrees() throws InterruptedException {
        assertThat(findings("""
                        runs: [{name: r}]
                        figures:
                          - {name: infinite, value: 1 / r.total.dropped, above: 1}
                          - {name: absent, value: r.flows.f.page_time_mean, optional: true, below: 1}
                        """)).hasSize(2).allMatch(Finding::isUnexplained);
    }

    @Test
    void aCauseExplainsOnlyItsOwnFiguresAndOnlyIfTheyDiffer() throws InterruptedException {
        assertThat(findings("""
                        runs: [{name: r}]
                        figures: [{for: {n: [a, b, c], v: [1, 1, -1]}, name: $n, value: $v, below: 0}]
                        causes: [{of: [a, c], why: because}]
                        """)).extracting(Finding::cause).containsExactly("because", "", "");
    }

    @Test
    void replicationsGiveStudentsInterval() throws InterruptedException {
        List<Finding> seeds = findings("""
                replications: 3
                runs: [{name: r}]
                figures: [{for: {take: [mean, min, max]}, name: $take, value: r.seed, take: $take}]
                """);
        assertThat(seeds).extracting(finding -> finding.measured().mean()).containsExactly(2.0, 1.0, 3.0);
        assertThat(seeds.get(0).measured().halfWidth()).isCloseTo(4.303 / Math.sqrt(3), within(0.001));
    }

    @Test
    void loopsNestAndPassLists() throws InterruptedException {
        assertThat(findings("""
                        runs: [{for: {size: [4, 6]}, name: r$size, set: [flows.f.source.size=$size B]}]
                        figures:
                          - for: {size: [4, 6], factors: [[1, 10], [100]]}
                            each: [{for: {k: $factors}, name: $size-$k, value: $k * r$size.total.delay.max}]
                        """))
                .extracting(finding -> finding.measured().mean())
                .containsExactly(4.0, 40.0, 600.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "type: interval, from: 10, until: 50 | flows.f.delivered | 2",
                "type: interval, from: 10, until: 41 | dscp.5.offered | 2",
                "type: interval | dscp.5.mean_delay | 10",
                "type: bursts, flow: f, gap: 19 | mean_packets | 1",
                "type: bursts, flow: f, gap: 20 | mean_packets | 50",
                "type: burstiness, flow: f, port: out, rate: 0.5 B/cycle | bytes | 10",
                "type: burstiness, flow: f, port: out, rate: 0.25 B/cycle | bytes | 255",
                "type: stamps, flow: f, port: out | 3.departure | 50"
            })
    void observes(String observation, String path, double expected) throws InterruptedException {
        assertThat(measure("observe: {o: {" + observation + "}}", "r.o." + path))
                .isEqualTo(expected);
    }

    @Test
    void evenGapsDoNotPassForExponential() throws InterruptedException {
        // All 49 gaps are 20, and the law puts 1 - 20 (e^-0.95 - e^-1) = 0.6228 below that.
        assertThat(measure("observe: {o: {type: gaps, flow: f, mean: 20}}", "r.o.ks"))
                .isCloseTo(7 * 0.6228, within(0.001));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{name: r} | {name: n, value: r.total.los} | did you mean \"loss\"",
                "{name: r} | {name: n, value: 1 +} | found the end",
                "{name: r} | {name: n, value: 1, within: 5%} | add `published`",
                "{name: r} | {name: n, value: 1, published: r.seed} | numbers only",
                "{name: r} | {name: $n, value: 1} | no `for` sets $n",
                "{name: r} | {for: {a: [1], b: [1, 2]}, name: n, value: 1} | same length",
                "{name: r} | {for: {a: [1, 2]}, name: n, value: 1} | another figure",
                "{name: r} | {name: n, value: 1, below: 2, control: c} | no control",
                "{name: r} | {name: n, value: 1, control: c} | only shown",
                "{name: r} | {name: n, value: 1, kind: measurement, published: 1, below: 2} | both sides",
                "{name: r}, {name: r} | {name: n, value: 1} | another run",
                "{name: r, set: [flows.g.count=2]} | {name: n, value: 1} | \"g\"",
                "{name: r, set: [ports.out.rate=fast]} | {name: n, value: 1} | run \"r\"",
                "{name: r, observe: {total: interval}} | {name: n, value: 1} | rename the observation",
                "{name: r, set: [clock=1 MHz], observe: {o: interval}} | {name: n, value: 1} | clock",
                "{name: r, observe: {o: {type: bursts, flow: g, gap: 1}}} | {name: n, value: 1} | no flow \"g\""
            })
    void aMistakeIsRefusedAtItsPlace(String runs, String figures, String message) {
        assertThatThrownBy(() -> findings("runs: [" + runs + "]\nfigures: [" + figures + "]"))
                .isInstanceOf(BadInput.class)
                .hasMessageStartingWith("s.study.yaml:")
                .hasMessageContaining(message);
    }

    /** The seeds are 1, 2 and 3, so the value is 12 ± 2.48. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "below: 15 | AGREES | false",
                "below: 14 | SHOWN | false",
                "below: 11 | SHOWN | true",
                "below: 9 | DIFFERS | true",
                "published: 12, plus_minus: 1 | SHOWN | false",
                "published: 13, plus_minus: 0.1 | SHOWN | true",
                "below: 15, fitted: x | SHOWN | false",
                "below: 9, fitted: x | DIFFERS | true"
            })
    void aVerdictHoldsOverTheIntervalAndIsNotFitted(String keys, Verdict verdict, boolean needsACause)
            throws InterruptedException {
        Finding finding = findings(
                        "replications: 3\nruns: [{name: r}]\nfigures: [{name: n, value: r.seed + 10, " + keys + "}]")
                .get(0);
        assertThat(finding.verdict()).isEqualTo(verdict);
        assertThat(finding.isUnexplained()).isEqualTo(needsACause);
    }

    @Test
    void aControlChangesOnlyItsRunsAndMustMakeItsFiguresDiffer() throws InterruptedException {
        List<Finding> findings = findings("""
            runs: [{name: a}, {name: b}]
            controls: [{name: slow, runs: [a], set: [ports.out.rate=0.5 B/cycle]}]
            figures:
              - {name: changed, value: a.total.delay.max / b.total.delay.max, below: 1.5, control: slow}
              - {name: unchanged, value: b.total.delay.max, below: 15, control: slow}
              - {name: without, value: a.total.delay.max, below: 15}
            """);
        assertThat(findings).extracting(Finding::isControlled).containsExactly(true, false, false);
        assertThat(findings).extracting(Finding::cannotFail).containsExactly(false, true, false);
        assertThat(new KindCounts(findings).passes()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "published: 1, within: 5% | MEASUREMENT",
                "published: 1, above: 0 | DIRECTION",
                "above: 0, below: 2 | DIRECTION",
                "kind: bound, below: 2 | BOUND"
            })
    void aFigureWithoutAKindGoesByItsTolerance(String keys, FigureKind kind) throws InterruptedException {
        assertThat(findings("runs: [{name: r}]\nfigures: [{name: n, value: 1, " + keys + "}]"))
                .extracting(Finding::kind)
                .containsExactly(kind);
    }

    @Test
    void slopesFollowTheTags() throws InterruptedException {
        // The flow sends at twice its reserve.
        assertThat(measure(
                        "set: [ports.out.scheduler=virtual-clock, flows.f.reserve=0.25 B/cycle], observe: {o: {type: slopes, flow: f, port: out}}",
                        "sqrt(r.o.finish_tag * 8)"))
                .isCloseTo(4, within(1e-9));
    }
}
