package dev.tickwire.emulator.experiment.study;

import dev.tickwire.core.config.Context;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Settings;
import dev.tickwire.core.config.Suggestions;
import dev.tickwire.emulator.build.ScenarioFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** One experiment: a scenario, the runs to make of it, and the figures that they should give. */
public final class Study {
    private static final Param<String> TITLE = Param.text("title", "What it reproduces");
    private static final Param<String> SCENARIO =
            Param.text("scenario", "The scenario's file, beside this one").optional("there is a `model`");
    private static final Param<String> MODEL =
            Param.text("model", "A Markov model's file, beside this one").optional("there is a `scenario`");
    private static final Param<Long> REPLICATIONS = Param.integer("replications", "How many seeds each run has")
            .between(1, 1000)
            .orElse("1");
    private static final Param<List<String>> ASSUMED = Param.text(
                    "assumed", "What the paper leaves out, and our choice")
            .list()
            .orElse("[]");
    private static final Param<List<String>> NOTES =
            Param.text("notes", "How to read the figures").list().orElse("[]");
    private static final Param<List<Settings>> RUNS =
            Param.group("runs", "The runs", Variant.KEYS).list();
    private static final Param<List<Settings>> FIGURES =
            Param.group("figures", "The figures", Target.KEYS).list();
    private static final Param<List<String>> OF =
            Param.text("of", "The names of the figures").list();
    private static final Param<String> WHY = Param.text("why", "Why they differ");
    private static final Param<List<Settings>> CAUSES = Param.group("causes", "The known differences", List.of(OF, WHY))
            .list()
            .orElse("[]");
    private static final Param<List<Settings>> CONTROLS = Param.group(
                    "controls", "Changes under which figures must differ", Control.KEYS)
            .list()
            .orElse("[]");
    private static final List<Param<?>> KEYS =
            List.of(TITLE, SCENARIO, MODEL, REPLICATIONS, ASSUMED, NOTES, RUNS, CONTROLS, FIGURES, CAUSES);

    private final String name;
    private final Settings settings;
    private final List<Variant> variants = new ArrayList<>();
    private final Map<String, Target> targets = new LinkedHashMap<>();
    private final Map<String, String> causes = new HashMap<>();
    private final Map<String, Control> controls = new LinkedHashMap<>();

    /** For each control, the changed runs that its figures read. */
    private final Map<Control, List<Variant>> controlled = new LinkedHashMap<>();

    /** Takes the study's file, and a way to open the files beside it. */
    Study(String name, Node file, Function<String, ScenarioFile> beside) {
        this.name = name;
        Node root = Loops.expand(file);
        Settings first = Settings.bind(KEYS, root, Context.standard());
        if (first.given(SCENARIO) == first.given(MODEL)) {
            throw first.error("a study needs either a `scenario` or a `model`; give one of them");
        }
        ScenarioFile base = beside.apply(first.get(first.given(MODEL) ? MODEL : SCENARIO));
        settings = first.given(MODEL)
                ? first
                : Settings.bind(KEYS, root, Context.of(base.settings().clockHz()));
        Set<String> names = new HashSet<>();
        for (Settings run : settings.get(RUNS)) {
            Variant variant = new Variant(run, base);
            if (!names.add(variant.name())) {
                throw variant.error("another run has this name; rename one");
            }
            variants.add(variant);
        }
        for (Settings figure : settings.get(FIGURES)) {
            Target target = new Target(figure);
            if (targets.put(target.name(), target) != null) {
                throw figure.error("another figure is called " + Names.quote(target.name()) + "; rename one");
            }
        }
        if (targets.isEmpty()) {
            throw settings.error(FIGURES, "there are no figures; list at least one");
        }
        settings.get(CAUSES).forEach(this::addCause);
        addControls(names);
    }

    private void addControls(Set<String> runs) {
        for (Settings entry : settings.get(CONTROLS)) {
            Control control = new Control(entry);
            control.check(runs);
            if (controls.put(control.name(), control) != null) {
                throw entry.error("another control is called " + Names.quote(control.name()) + "; rename one");
            }
        }
        Map<Control, List<Target>> users = new LinkedHashMap<>();
        targets.values()
                .forEach(target -> controlOf(target)
                        .ifPresent(control -> users.computeIfAbsent(control, first -> new ArrayList<>())
                                .add(target)));
        users.forEach((control, figures) -> controlled.put(
                control,
                variants.stream()
                        .filter(run -> control.changes(run) && figures.stream().anyMatch(figure -> figure.reads(run)))
                        .map(run -> run.under(control))
                        .toList()));
    }

    private void addCause(Settings cause) {
        for (String figure : cause.get(OF)) {
            if (!targets.containsKey(figure)) {
                throw cause.error(
                        OF,
                        "there is no figure " + Names.quote(figure) + "; "
                                + Suggestions.didYouMean(figure, targets.keySet()));
            }
            causes.put(figure, cause.get(WHY));
        }
    }

    public String name() {
        return name;
    }

    public String title() {
        return settings.get(TITLE);
    }

    List<String> assumed() {
        return settings.get(ASSUMED);
    }

    List<String> notes() {
        return settings.get(NOTES);
    }

    int replications() {
        return Math.toIntExact(settings.get(REPLICATIONS));
    }

    List<Variant> variants() {
        return variants;
    }

    Map<Control, List<Variant>> controlled() {
        return controlled;
    }

    Optional<Control> controlOf(Target target) {
        return target.control(controls);
    }

    List<Target> targets() {
        return List.copyOf(targets.values());
    }

    /** Why a figure is known to differ, or nothing. */
    String causeOf(Target target) {
        return causes.getOrDefault(target.name(), "");
    }

    Map<String, Object> run(Variant variant, int replication) {
        return settings.given(MODEL) ? variant.solve() : variant.simulate(replication);
    }
}
