package dev.tickwire.emulator.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.engine.Mode;
import dev.tickwire.emulator.build.Plan;
import dev.tickwire.emulator.io.OutputFile;
import dev.tickwire.emulator.io.OutputFolder;
import dev.tickwire.emulator.run.Progress;
import dev.tickwire.emulator.run.Simulation;
import dev.tickwire.emulator.testing.Scenarios;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventRingTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Test
    void aSlowReaderLosesNothing() {
        List<Long> read = new ArrayList<>();
        try (EventRing ring = new EventRing(event -> {
            LockSupport.parkNanos(event.packet % 5000 == 0 ? 2_000_000 : 0);
            read.add(event.packet);
        })) {
            for (long id = 0; id < 30_001; id++) {
                ring.claim().packet = id;
            }
            ring.drain();
        }
        assertThat(read).isEqualTo(LongStream.range(0, 30_001).boxed().toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 100_000})
    void aFullDiskComesBackAsBadInput(int events) {
        OutputFile file = new OutputFile(Path.of("packets.csv"), new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException("No space left on device");
            }
        });
        try (EventRing ring = new EventRing(event -> file.put('x').flush())) {
            assertThatThrownBy(() -> {
                        IntStream.range(0, events).forEach(event -> ring.claim());
                        ring.drain();
                    })
                    .isInstanceOf(BadInput.class)
                    .hasMessageContaining("packets.csv: cannot write: No space left on device");
        }
    }

    @Test
    void neitherThreadAllocatesForEachPacket(@TempDir Path folder) {
        Plan plan = Scenarios.parse("""
                ports: {out: {rate: 1 B/cycle, scheduler: wf2q+, buffer: 20 packets}}
                duration: 1 s
                flows: [{name: a, count: 3, path: [out], source: {type: poisson, rate: 0.35 B/cycle, size: 100}}]
                """).plan();
        Set<TraceKind> kinds = EnumSet.complementOf(EnumSet.of(TraceKind.HDR));
        try (OutputFolder out = new OutputFolder(folder);
                Tracer tracer = new Tracer(plan, kinds, Traced.everything(plan), out);
                Simulation simulation = new Simulation(plan, Mode.SKIP, 1, tracer)) {
            simulation.runUntil(300_000, Progress.NONE);
            long[] threads = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals("trace-writer") || thread.equals(Thread.currentThread()))
                    .mapToLong(Thread::getId)
                    .toArray();
            long before =
                    LongStream.of(THREADS.getThreadAllocatedBytes(threads)).sum();
            long packetsBefore = simulation.packetsCreated();
            simulation.runUntil(2_000_000, Progress.NONE);
            long bytes = LongStream.of(THREADS.getThreadAllocatedBytes(threads)).sum() - before;
            assertThat(threads).hasSize(2);
            assertThat(bytes).isLessThan(8 * (simulation.packetsCreated() - packetsBefore));
        }
    }
}
