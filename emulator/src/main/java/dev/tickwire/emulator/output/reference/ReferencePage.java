package dev.tickwire.emulator.output.reference;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.emulator.output.table.Table;
import dev.tickwire.emulator.output.table.Text;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The Markdown of docs/reference.md: every key and every algorithm. */
public final class ReferencePage {
    private static final String INTRODUCTION = """
            # Scenario reference

            This page is generated from the parameter declarations, and `tickwire list` prints the same facts.
            [Units and names](units.md) says how values may be written. In a heading, `*` stands for any name or list item.
            An algorithm is written as its name, or as `{type: NAME, ...}` with its parameters.
            """;

    private final Catalog catalog;
    private final StringBuilder out = new StringBuilder(INTRODUCTION);

    private ReferencePage(List<Param<?>> topLevel) {
        this.catalog = new Catalog(topLevel);
    }

    public static String of(List<Param<?>> topLevel) {
        ReferencePage page = new ReferencePage(topLevel);
        page.contents();
        page.catalog.sections().forEach(page::section);
        page.catalog.registries().forEach(page::role);
        return page.out.toString();
    }

    private void contents() {
        paragraph("Keys: " + links(catalog.sections().stream().map(Catalog.Section::path)));
        paragraph("Algorithms: " + links(catalog.registries().stream().map(Registry::plural)));
    }

    private void section(Catalog.Section section) {
        paragraph("## " + code(section.path()));
        paragraph(sentence(section.meaning()));
        table(section.params());
    }

    private void role(Registry<?> registry) {
        paragraph("## " + code(registry.plural()));
        registry.shorthand()
                .ifPresent(shorthand -> paragraph("A value alone means " + code(Catalog.longForm(shorthand)) + "."));
        for (Algorithm<?> algorithm : registry.all()) {
            paragraph("### " + code(algorithm.name()));
            paragraph(sentence(algorithm.summary()));
            table(algorithm.params());
        }
    }

    private void table(List<Param<?>> params) {
        if (!params.isEmpty()) {
            out.append('\n')
                    .append(Text.markdown(new Table<>(params)
                            .name("Key", param -> code(param.name()))
                            .name(
                                    "Value",
                                    param -> catalog.describe(param.kind().shape(), ReferencePage::link))
                            .name("Default", param -> Catalog.byDefault(param, ReferencePage::code))
                            .name("Meaning", Param::meaning)));
        }
    }

    private void paragraph(String text) {
        out.append('\n').append(text).append('\n');
    }

    private static String links(Stream<String> headings) {
        return headings.map(ReferencePage::link).collect(Collectors.joining(", "));
    }

    /** Links to a heading by the anchor that GitHub gives it. */
    private static String link(String heading) {
        return "[" + code(heading) + "](#" + heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w-]", "") + ")";
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static String sentence(String text) {
        String capitalised = text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
        return capitalised.endsWith(".") ? capitalised : capitalised + ".";
    }
}
