package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.emulator.experiment.sweep.Design;
import dev.tickwire.emulator.experiment.sweep.grid.Axis;
import dev.tickwire.emulator.experiment.sweep.grid.Grid;
import dev.tickwire.emulator.experiment.sweep.grid.Variable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The arguments that say what a sweep runs. */
final class GridOptions {
    private static final String VARY = "--vary";
    private static final String WITH = "--with";
    private static final String SMALLEST = "--smallest";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command = CommandSpec.create();

    @Option(
            names = VARY,
            paramLabel = "KEY=VALUES",
            description = "Try each value: a list (fifo,drr) or a range (8..16, 1G..9G:2G, 64..4096:x2). Repeat it"
                    + " for a grid.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = SMALLEST,
            paramLabel = "KEY=VALUES",
            description = "Search these values for the smallest that meets the scenario's objectives.")
    private @Nullable String searched;

    @Option(names = WITH, paramLabel = "KEY=VALUES", description = "Move this key in step with the one before it.")
    private List<String> followers = new ArrayList<>();

    @Option(
            names = "--replications",
            paramLabel = "N",
            description = "Run each point with N seeds, and give 95%% intervals. Default: 1.")
    private int replications = 1;

    Design design() {
        if (varied.isEmpty() && searched == null && replications == 1) {
            throw new BadInput("there is nothing to sweep; give --vary KEY=A,B,C, --smallest or --replications");
        }
        List<List<Variable>> groups = new ArrayList<>();
        List<Variable> searchedGroup = new ArrayList<>();
        List<Variable> current = null;
        Iterator<String> nextVaried = varied.iterator();
        Iterator<String> nextFollower = followers.iterator();
        // Only the order of the options says which key a --with follows.
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptions()) {
            if (option.longestName().equals(VARY)) {
                current = new ArrayList<>(List.of(Variable.parse(VARY, nextVaried.next())));
                groups.add(current);
            } else if (option.longestName().equals(SMALLEST) && searched != null) {
                current = searchedGroup;
                current.add(Variable.parse(SMALLEST, searched));
            } else if (option.longestName().equals(WITH)) {
                if (current == null) {
                    throw new BadInput("--with must follow the --vary or --smallest that it moves with");
                }
                current.add(Variable.parse(WITH, nextFollower.next()));
            }
        }
        Stream<Axis> last = searched == null ? Stream.of() : Stream.of(new Axis(searchedGroup).ascending());
        Grid grid = new Grid(Stream.concat(groups.stream().map(Axis::new), last).toList());
        return new Design(grid, searched != null, replications);
    }
}
