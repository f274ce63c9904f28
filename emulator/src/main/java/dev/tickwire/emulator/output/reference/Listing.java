package dev.tickwire.emulator.output.reference;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.BadInput;
import dev.tickwire.core.config.Names;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.Suggestions;
import java.util.ArrayList;
import java.util.List;

/** The text of {@code tickwire list}. */
public final class Listing {
    private static final int WIDTH = 100;
    private static final int MIN_TEXT_WIDTH = 40;
    private static final String KEYS = "keys";

    private final Catalog catalog;
    private final StringBuilder out = new StringBuilder();

    private Listing(List<Param<?>> topLevel) {
        this.catalog = new Catalog(topLevel);
    }

    /** Every role, with its algorithms and their parameters. */
    public static String all(List<Param<?>> topLevel) {
        Listing listing = new Listing(topLevel);
        listing.catalog.registries().forEach(registry -> listing.role(registry, registry.all()));
        return listing.out
                + "\"tickwire list NAME\" shows one role or algorithm, and \"tickwire list keys\" the other keys.\n";
    }

    /** One role, one algorithm, one section such as {@code ports}, or {@code keys} for all sections. */
    public static String of(List<Param<?>> topLevel, String topic) {
        Listing listing = new Listing(topLevel);
        listing.topic(topic);
        return listing.out.toString().stripTrailing() + "\n";
    }

    private void topic(String topic) {
        List<String> known = new ArrayList<>(List.of(KEYS));
        for (Registry<?> registry : catalog.registries()) {
            known.add(registry.plural());
            if (Names.same(topic, registry.plural()) || Names.same(topic, registry.role())) {
                role(registry, registry.all());
            } else {
                registry.find(topic).ifPresent(algorithm -> role(registry, List.of(algorithm)));
            }
        }
        for (Catalog.Section section : catalog.sections()) {
            String name = section.path().replace(".*", "");
            known.add(name);
            if (Names.same(topic, KEYS) || Names.same(topic.replace(".*", ""), name)) {
                section(section);
            }
        }
        if (out.isEmpty()) {
            catalog.registries().forEach(registry -> known.addAll(registry.names()));
            throw new BadInput(
                    "there is no list of " + Names.quote(topic) + "; " + Suggestions.didYouMean(topic, known));
        }
    }

    private void role(Registry<?> registry, List<? extends Algorithm<?>> algorithms) {
        out.append(registry.plural()).append('\n');
        int width = algorithms.stream()
                .mapToInt(algorithm -> algorithm.name().length())
                .max()
                .orElse(0);
        for (Algorithm<?> algorithm : algorithms) {
            row(2, algorithm.name(), width, algorithm.summary());
            params(width + 6, algorithm.params());
        }
        registry.shorthand()
                .ifPresent(shorthand -> out.append("  A VALUE alone means ")
                        .append(Catalog.longForm(shorthand))
                        .append(".\n"));
        out.append('\n');
    }

    private void section(Catalog.Section section) {
        row(0, section.path(), section.path().length(), section.meaning());
        params(2, section.params());
        out.append('\n');
    }

    private void params(int indent, List<Param<?>> params) {
        int width =
                params.stream().mapToInt(param -> param.name().length()).max().orElse(0);
        for (Param<?> param : params) {
            String value = catalog.describe(param.kind().shape(), name -> name);
            String byDefault = (param.isRequired() ? "" : "default: ") + Catalog.byDefault(param, text -> text);
            row(indent, param.name(), width, param.meaning() + " [" + value + "; " + byDefault + "]");
        }
    }

    /** A name in its column, and a text that wraps beside it. */
    private void row(int indent, String name, int nameWidth, String text) {
        int margin = indent + nameWidth + 1;
        int room = Math.max(MIN_TEXT_WIDTH, WIDTH - margin);
        out.append(" ".repeat(indent)).append(name).append(" ".repeat(nameWidth + 1 - name.length()));
        int used = 0;
        for (String word : text.split(" ", -1)) {
            if (used > 0 && used + 1 + word.length() > room) {
                out.append('\n').append(" ".repeat(margin));
                used = 0;
            }
            out.append(' ').append(word);
            used += 1 + word.length();
        }
        out.append('\n');
    }
}
