package dev.tickwire.emulator.output;

import dev.tickwire.core.config.unit.Formats;
import dev.tickwire.core.math.Fraction;
import dev.tickwire.emulator.analysis.markov.Chain;
import dev.tickwire.emulator.analysis.markov.MarkovModel;
import dev.tickwire.emulator.analysis.markov.SteadyState;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model's steady state under WFQ and, if it has congestion levels, under V-WFQ; as text or as a tree for JSON. */
public final class MarkovReport {
    private static final int FORMAT_VERSION = 1;

    /** The solvers are not more exact than this. */
    private static final double LEAST_LOSS_SHOWN = 1e-10;

    private static final Formats SECONDS = new Formats(Fraction.ONE);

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
        TextTable table = new TextTable(2, "scheduler", "queue", "mean length", "mean delay", "loss", "throughput");
        bySchedulers.forEach((scheduler, steady) -> steady.queues()
                .forEach(queue -> table.add(
                        scheduler,
                        queue.name(),
                        decimals(queue.meanLength()),
                        SECONDS.time(queue.meanDelay()),
                        queue.loss() < LEAST_LOSS_SHOWN
                                ? "< " + SECONDS.percent(LEAST_LOSS_SHOWN)
                                : SECONDS.percent(queue.loss()),
                        SECONDS.packetRate(queue.throughput()))));
        StringBuilder text = new StringBuilder(table.toString());
        if (model.levels() > 1) {
            text.append('\n').append(shares("level", Integer::toString, SteadyState::levels));
        }
        if (withStates) {
            Chain chain = new Chain(model);
            text.append('\n').append(shares("state", state -> label(chain, state), SteadyState::states));
        }
        return text.toString();
    }

    public Map<String, Object> tree() {
        Map<String, Object> tree = new LinkedHashMap<>();
        tree.put("version", FORMAT_VERSION);
        tree.put(
                "schedulers",
                bySchedulers.entrySet().stream().map(this::scheduler).toList());
        return tree;
    }

    private Map<String, Object> scheduler(Map.Entry<String, SteadyState> entry) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", entry.getKey());
        fields.put(
                "queues",
                entry.getValue().queues().stream().map(MarkovReport::queue).toList());
        fields.put("levels", entry.getValue().levels());
        if (withStates) {
            fields.put("states", entry.getValue().states());
        }
        return fields;
    }

    private static Map<String, Object> queue(SteadyState.QueueFigures queue) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("name", queue.name());
        fields.put("mean_length", queue.meanLength());
        fields.put("mean_delay_seconds", queue.meanDelay());
        fields.put("loss", queue.loss());
        fields.put("throughput_pps", queue.throughput());
        fields.put("lengths", queue.lengths());
        return fields;
    }

    /** A row for each of a list of probabilities, and a column for each scheduler. */
    private TextTable shares(String title, IntFunction<String> label, Function<SteadyState, List<Double>> shares) {
        TextTable table = new TextTable(
                1,
                Stream.concat(Stream.of(title), bySchedulers.keySet().stream()).toList());
        List<List<Double>> columns = bySchedulers.values().stream().map(shares).toList();
        for (int row = 0; row < columns.get(0).size(); row++) {
            List<String> cells = new ArrayList<>(List.of(label.apply(row)));
            for (List<Double> column : columns) {
                cells.add(decimals(column.get(row)));
            }
            table.add(cells);
        }
        return table;
    }

    private static String label(Chain chain, int state) {
        return IntStream.range(0, chain.queues())
                .mapToObj(queue -> Integer.toString(chain.length(state, queue)))
                .collect(Collectors.joining(",", "(", ")"));
    }

    private static String decimals(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }
}
