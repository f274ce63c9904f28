package dev.tickwire.emulator.trace;

import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.io.OutputFile;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of a value change dump (IEEE 1364, section 18). It declares only the signals that the run has used. */
final class VcdFile implements Waves.Listener {
    private static final String NAME = "trace.vcd";
    private static final int MAX_FLOWS_LISTED = 1000;

    /** A signal's code is its number in letters, so that none can be taken for a keyword or a time. */
    private static final String CODE_DIGITS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

    /** A dump with no signal is not well formed, so the number of the cycle is always there, at each change. */
    private static final String CYCLE_CODE = "!";

    private final TraceSetup setup;
    private final Timescale timescale;
    private final TimeUnits time;
    private final OutputFile out;
    private final Spool spool;
    private final OutputFile body;
    private long cycleWritten;

    VcdFile(TraceSetup setup) {
        this.setup = setup;
        Fraction clockHz = setup.plan().settings().clockHz();
        timescale = Timescale.of(clockHz);
        time = new TimeUnits(timescale.unitsPerSecond(), clockHz);
        out = setup.open(NAME);
        spool = setup.spool(NAME);
        body = spool.body();
        cycleWritten = setup.filter().fromCycle();
    }

    @Override
    public void changed(Signal signal, long cycle) {
        reach(cycle);
        if (signal.kind == Signal.Kind.IDENTITY && signal.value == Signal.NONE) {
            body.ascii("bz ");
        } else {
            binary(body, signal.value);
        }
        code(body, signal).put('\n');
    }

    void finish(List<Scope> scopes, long end) {
        reach(end);
        out.ascii("$version Tickwire $end\n");
        listFlows();
        out.ascii("$timescale " + timescale.text() + " $end\n$scope module tickwire $end\n");
        out.ascii("$var reg 64 " + CYCLE_CODE + " cycle $end\n");
        SafeNames stageNames = SafeNames.identifiers();
        scopes.stream()
                .collect(Collectors.groupingBy(scope -> scope.stage.index(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(ofStage -> declareStage(ofStage, stageNames));
        out.ascii("$upscope $end\n$enddefinitions $end\n");
        dumpFirstValues(scopes);
        spool.copyTo(out);
    }

    private void reach(long cycle) {
        if (cycle > cycleWritten) {
            cycleWritten = cycle;
            body.put('#').number(time.of(cycle)).put('\n');
            binary(body, cycle).ascii(CYCLE_CODE).put('\n');
        }
    }

    private void listFlows() {
        SafeNames names = SafeNames.identifiers();
        out.ascii("$comment\n");
        setup.plan().flows().stream()
                .filter(flow -> setup.filter().keepsFlow(flow.index()))
                .limit(MAX_FLOWS_LISTED)
                .forEach(flow -> out.ascii("  flow " + flow.index() + " is " + names.claim(flow.name()) + "\n"));
        out.ascii("$end\n");
    }

    /** Takes a stage's own scope, followed by those of its parts. */
    private void declareStage(List<Scope> scopes, SafeNames stageNames) {
        SafeNames inside = SafeNames.identifiers();
        declare(scopes.get(0), stageNames.claim(scopes.get(0).stage.name()), inside);
        for (Scope part : scopes.subList(1, scopes.size())) {
            declare(part, inside.claim(Objects.requireNonNull(part.part)), SafeNames.identifiers());
            out.ascii("$upscope $end\n");
        }
        out.ascii("$upscope $end\n");
    }

    private void declare(Scope scope, String name, SafeNames signalNames) {
        out.ascii("$scope module " + name + " $end\n");
        shown(scope).forEach(signal -> {
            out.ascii(signal.kind == Signal.Kind.GAUGE ? "$var integer 64 " : "$var reg 64 ");
            code(out, signal).ascii(" " + signalNames.claim(signal.name) + " $end\n");
        });
    }

    private void dumpFirstValues(List<Scope> scopes) {
        long first = setup.filter().fromCycle();
        out.put('#').number(time.of(first)).ascii("\n$dumpvars\n");
        binary(out, first).ascii(CYCLE_CODE).put('\n');
        scopes.stream().flatMap(VcdFile::shown).forEach(signal -> {
            out.ascii(
                    switch (signal.kind) {
                        case COUNT -> "b0 ";
                        case IDENTITY -> "bz ";
                        case GAUGE -> "bx ";
                    });
            code(out, signal).put('\n');
        });
        out.ascii("$end\n");
    }

    private static Stream<Signal> shown(Scope scope) {
        return scope.signals().stream().filter(signal -> signal.number != Scope.UNNUMBERED);
    }

    private static OutputFile binary(OutputFile to, long value) {
        to.put('b');
        for (int bit = Long.SIZE - 1 - Long.numberOfLeadingZeros(value | 1); bit >= 0; bit--) {
            to.put('0' + (int) ((value >>> bit) & 1));
        }
        return to.put(' ');
    }

    private static OutputFile code(OutputFile to, Signal signal) {
        int rest = signal.number;
        do {
            to.put(CODE_DIGITS.charAt(rest % CODE_DIGITS.length()));
            rest /= CODE_DIGITS.length();
        } while (rest > 0);
        return to;
    }
}
