package dev.tickwire.emulator.cli;

import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.emulator.build.ScenarioFile;
import dev.tickwire.emulator.observe.explain.Explainer;
import dev.tickwire.emulator.observe.explain.Journey;
import dev.tickwire.emulator.output.JourneyFields;
import dev.tickwire.emulator.output.JourneyText;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "explain", description = "Account for every cycle of one packet's delay.")
final class ExplainCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Option(names = "--packet", paramLabel = "ID", description = "The packet with this id, as in packets.csv.")
    private @Nullable Long packet;

    @Option(names = "--worst", paramLabel = "FLOW", description = "The packet of this flow with the greatest delay.")
    private @Nullable String worst;

    @Option(names = "--json", description = "Print the journey as JSON instead of tables.")
    private boolean json;

    ExplainCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if ((packet == null) == (worst == null)) {
            throw new BadInput("explain needs one packet; give either --packet ID or --worst FLOW");
        }
        ScenarioFile file = scenario.load(terminal);
        terminal.warn(file.plan().warnings());
        Journey journey;
        try (ProgressBar progress = new ProgressBar(terminal, "packets")) {
            Explainer explainer = new Explainer(file::plan, progress);
            long id = worst == null ? Objects.requireNonNull(packet) : explainer.worstOf(worst);
            journey = explainer.explain(id).journey();
        }
        if (worst != null && journey.fate() != Journey.Fate.DELIVERED) {
            terminal.warn(List.of("no packet of " + Names.quote(worst) + " was delivered; this is its first"));
        }
        if (json) {
            terminal.printJson(JourneyFields.of(journey));
        } else {
            terminal.out()
                    .print(JourneyText.of(journey, new Formats(file.settings().clockHz())));
        }
        return ExitStatus.DONE;
    }
}
