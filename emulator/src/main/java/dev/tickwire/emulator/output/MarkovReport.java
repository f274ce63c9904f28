package dev.tickwire.emulator.output;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.analysis.markov.Chain;
import dev.tickwire.emulator.analysis.markov.MarkovModel;
import dev.tickwire.emulator.analysis.markov.SteadyState;
import dev.tickwire.emulator.output.table.FieldMap;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import dev.tickwire.emulator.output.table.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A model's steady state under WFQ and, if it has congestion levels, under V-WFQ; as text or as a tree for JSON. */
public final class MarkovReport {
    private static final int FORMAT_VERSION = 1;

    /** The solvers are not more exact than this. */
    private static final double LEAST_LOSS_SHOWN = 1e-10;

    private static final String NO_LOSS = "< " + new Formats(Fraction.ONE).percent(LEAST_LOSS_SHOWN);

    private record Row(String scheduler, SteadyState.QueueFigures queue) {}

    private final MarkovModel model;
    private final boolean withStates;
    private final Map<String, SteadyState> bySchedulers = new LinkedHashMap<>();

    /** Solves the model. The probability of every state is shown only if asked for, since there may be a million. */
    public MarkovReport(MarkovModel model, boolean withStates) {
        this.model = model;
        this.withStates = withStates;
        bySchedulers.put("wfq", model.withFixedRates().solve());
        if (model.levels() > 1) {
            bySchedulers.put("v-wfq", model.solve());
        }
    }

    public String text() {
        List<Row> rows = new ArrayList<>();
        bySchedulers.forEach((name, steady) -> steady.queues().forEach(queue -> rows.add(new Row(name, queue))));
        Table<Row> table = new Table<>(rows)
                .name("scheduler", Row::scheduler)
                .name("queue", row -> row.queue.name())
                .column("mean length", Unit.FOUR_DECIMALS, row -> row.queue.meanLength())
                .column("mean delay", Unit.CYCLES, row -> row.queue.meanDelay())
                .column("loss", Unit.RATIO, row -> row.queue.loss() < LEAST_LOSS_SHOWN ? NO_LOSS : row.queue.loss())
                .column("throughput", Unit.PACKETS_PER_CYCLE, row -> row.queue.throughput());
        StringBuilder text = new StringBuilder(Text.of(table));
        if (model.levels() > 1) {
            text.append('\n').append(shares("level", Integer::toString, SteadyState::levels));
        }
        if (withStates) {
            Chain chain = new Chain(model);
            text.append('\n').append(shares("state", state -> label(chain, state), SteadyState::states));
        }
        return text.toString();
    }

    public FieldMap tree() {
        return FieldMap.of("version", FORMAT_VERSION).with("schedulers", bySchedulers.entrySet(), this::scheduler);
    }

    private FieldMap scheduler(Map.Entry<String, SteadyState> entry) {
        SteadyState steady = entry.getValue();
        return FieldMap.of("name", entry.getKey())
                .with("queues", steady.queues(), MarkovReport::queue)
                .with("levels", steady.levels())
                .with("states", withStates ? steady.states() : null);
    }

    private static FieldMap queue(SteadyState.QueueFigures queue) {
        return FieldMap.of("name", queue.name())
                .with("mean_length", queue.meanLength())
                .with("mean_delay_seconds", queue.meanDelay())
                .with("loss", queue.loss())
                .with("throughput_pps", queue.throughput())
                .with("lengths", queue.lengths());
    }

    /** A row for each of a list of probabilities, and a column for each scheduler. */
    private String shares(String title, IntFunction<String> label, Function<SteadyState, List<Double>> shares) {
        int count = shares.apply(bySchedulers.values().iterator().next()).size();
        Table<Integer> table = new Table<>(IntStream.range(0, count).boxed().toList()).name(title, label::apply);
        bySchedulers.forEach((name, steady) -> table.column(name, Unit.FOUR_DECIMALS, shares.apply(steady)::get));
        return Text.of(table);
    }

    private static String label(Chain chain, int state) {
        return IntStream.range(0, chain.queues())
                .mapToObj(queue -> Integer.toString(chain.length(state, queue)))
                .collect(Collectors.joining(",", "(", ")"));
    }
}
