package dev.tickwire.emulator.experiment.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the examples of docs/what-if.md to the theory that the page gives for them. */
class WhatIfStudiesTest {
    @TempDir
    Path folder;

    @Test
    void tagsNeedOneBitMoreThanTheLongestQueueTakesToDrain() throws IOException {
        // 12 kB at 250 Mbps is 384,000 cycles, between 2^18 and 2^19; 48 kB needs two more bits.
        List<Map<String, String>> rows = sweep(
                "tag-bits",
                "--vary flows.slow.limit=12kB,12kB,48kB,48kB --with ports.out.hardware.tag_bits=19..22",
                "sweep-ports.csv");

        assertThat(rows).extracting(row -> number(row, "fairness") > 0.999).containsExactly(false, true, false, true);
        assertThat(rows).extracting(row -> number(row, "inversions") == 0).containsExactly(false, true, false, true);
    }

    @Test
    void anSpPifoOfOneQueueIsAFifo() throws IOException {
        List<Map<String, String>> rows = sweep(
                "sp-pifo", "--set ports.out.hardware.sorter.queues=1 --vary ports.out.scheduler=wfq,fifo", "sweep.csv");

        assertThat(rows.get(0).get("delay_mean")).isEqualTo(rows.get(2).get("delay_mean"));
        assertThat(rows.get(1).get("delay_max")).isEqualTo(rows.get(3).get("delay_max"));
    }

    @Test
    void anExactPifoDelaysLightFlowsAsCobhamsFormulaSays() throws IOException {
        double residualCycles = (0.78 * 1200 + 0.02 * 160) / 2;

        List<Map<String, String>> rows =
                sweep("sp-pifo", "--set ports.out.hardware.sorter.type=pifo --replications 5", "sweep.csv");

        assertThat(number(rows.get(0), "delay_mean")).isCloseTo(residualCycles / 0.98 + 160, withinPercentage(4));
    }

    @Test
    void theSmallestSpeedupPaysForThePadding() throws IOException {
        // 1.24 falls short of 160/129 by one packet in 4,000, so the run must be longer than that.
        List<Map<String, String>> rows = sweep(
                "speedup",
                "--vary routers.r.fabric.cell=32,64 --vary flows.packet.source.size=64,65,129"
                        + " --set duration=1ms --smallest routers.r.fabric.speedup=1..2:0.01",
                "sweep-smallest.csv");

        assertThat(rows).hasSize(6).allSatisfy(row -> {
            double cell = number(row, "routers.r.fabric.cell");
            double size = number(row, "flows.packet.source.size");
            double needed = cell * Math.ceil(size / cell) / size;
            assertThat(number(row, "routers.r.fabric.speedup")).isEqualTo(Math.ceil(needed * 100) / 100);
        });
    }

    private List<Map<String, String>> sweep(String example, String arguments, String table) throws IOException {
        Sweeps sweeps = Sweeps.of(folder, Files.readString(Scenarios.EXAMPLES.resolve("what-if/" + example + ".yaml")));
        assertThat(sweeps.sweep("out", arguments + " --no-report").status()).isZero();
        return sweeps.rows("out/" + table);
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }
}
