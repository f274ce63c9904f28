package dev.tickwire.emulator.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.probe.Hop;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.testing.Allocation;
import dev.tickwire.emulator.testing.Scenarios;
import dev.tickwire.emulator.testing.Watch;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TracerTest {
    private static final String SCENARIO = """
                ports: {out: {rate: 1 B/cycle, scheduler: wf2q+, buffer: 20 packets}}
                duration: 1 s
                flows: [{name: a, count: 3, path: [out], source: {type: poisson, rate: 0.35 B/cycle, size: 100}}]
                """;

    @Test
    void aFullDiskComesBackAsBadInput() {
        OutputFile file = new OutputFile(Path.of("packets.csv"), new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        });
        Plan plan = Scenarios.parse(SCENARIO).plan();
        assertThatThrownBy(() -> Simulation.run(
                        plan, new Watch(Hop.Kind.SENT, hop -> file.put('x').flush())))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("packets.csv: cannot write: No space left on device");
    }

    @Test
    void nothingIsAllocatedForEachPacket(@TempDir Path folder) {
        Plan plan = Scenarios.parse(SCENARIO).plan();
        Set<TraceKind> kinds = EnumSet.complementOf(EnumSet.of(TraceKind.HDR));
        try (OutputFolder out = new OutputFolder(folder);
                Tracer tracer = new Tracer(plan, kinds, Traced.everything(plan), out)) {
            assertThat(Allocation.bytesPerPacket(plan, tracer.probes(), 3_000_000, 6_000_000))
                    .isLessThan(8);
        }
    }
}
