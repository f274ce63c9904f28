package dev.tickwire.emulator.output.reference;

import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.Shape;
import dev.tickwire.emulator.output.table.FieldMap;
import dev.tickwire.emulator.output.table.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A JSON Schema (draft 7, which editors support best) of scenarios. It checks structure and the declared spellings of
 * keys and types; units and ranges are left to {@code tickwire check}.
 */
public final class JsonSchema {
    private static final List<String> SCALAR = List.of("string", "number", "boolean");
    /** A type that is the name of a file or class is a plug-in, whose parameters the schema cannot know. */
    private static final Map<String, Object> PLUG_IN =
            FieldMap.of("type", "string").with("pattern", "\\.[A-Za-z]");

    private final Catalog catalog;

    private JsonSchema(List<Param<?>> topLevel) {
        this.catalog = new Catalog(topLevel);
    }

    public static String of(List<Param<?>> topLevel) {
        return Json.toText(FieldMap.of("$schema", "http://json-schema.org/draft-07/schema#")
                .with("title", "Tickwire scenario")
                .with("allOf", List.of(reference(Catalog.TOP_LEVEL)))
                .with("definitions", new JsonSchema(topLevel).definitions()));
    }

    private Map<String, Object> definitions() {
        Map<String, Object> definitions = new LinkedHashMap<>();
        catalog.sections().forEach(section -> definitions.put(section.path(), group(section.params(), Map.of())));
        catalog.registries().forEach(registry -> definitions.put(definitionName(registry), role(registry)));
        return definitions;
    }

    private Map<String, Object> group(List<Param<?>> params, Map<String, Object> otherProperties) {
        Map<String, Object> properties = new LinkedHashMap<>(otherProperties);
        params.forEach(param -> properties.put(param.name(), property(param)));
        List<String> required =
                params.stream().filter(Param::isRequired).map(Param::name).toList();
        return FieldMap.of("type", required.isEmpty() ? List.of("object", "null") : "object")
                .with("properties", properties)
                .with("required", required.isEmpty() ? null : required)
                .with("additionalProperties", false);
    }

    private Map<String, Object> property(Param<?> param) {
        Shape shape = param.kind().shape();
        String byDefault = (param.isRequired() ? "" : "default: ") + Catalog.byDefault(param, text -> text);
        String facts = catalog.describe(shape, name -> name) + "; " + byDefault;
        return FieldMap.of("description", param.meaning() + " (" + facts + ")").with(value(shape));
    }

    private Map<String, Object> value(Shape shape) {
        if (shape instanceof Shape.Word word) {
            return Map.of("enum", word.words());
        }
        if (shape instanceof Shape.Flag) {
            return Map.of("enum", List.of(true, false, "true", "false", "yes", "no", "on", "off"));
        }
        if (shape instanceof Shape.ListOf list) {
            Map<String, Object> item = value(list.item());
            return Map.of(
                    "anyOf",
                    List.of(FieldMap.of("type", List.of("array", "null")).with("items", item), item));
        }
        if (shape instanceof Shape.Named named) {
            return FieldMap.of("type", List.of("object", "null")).with("additionalProperties", value(named.item()));
        }
        if (shape instanceof Shape.Group group) {
            return reference(catalog.sectionOf(group).path());
        }
        if (shape instanceof Shape.OneOf oneOf) {
            return reference(definitionName(oneOf.registry()));
        }
        return Map.of("type", SCALAR);
    }

    private Map<String, Object> role(Registry<?> registry) {
        List<Object> forms = new ArrayList<>();
        for (Algorithm<?> algorithm : registry.all()) {
            Map<String, Object> name = FieldMap.of("const", algorithm.name()).with("description", algorithm.summary());
            if (algorithm.params().stream().noneMatch(Param::isRequired)) {
                forms.add(name);
            }
            forms.add(Map.of(
                    "allOf", List.of(typed(name), group(algorithm.params(), Map.of(Algorithm.TYPE_KEY, name)))));
        }
        registry.shorthand()
                .ifPresent(shorthand -> forms.add(value(shorthand.param().kind().shape())));
        forms.add(PLUG_IN);
        forms.add(typed(PLUG_IN));
        return Map.of("anyOf", forms);
    }

    /** A mapping whose type fits {@code name}. */
    private static Map<String, Object> typed(Map<String, Object> name) {
        return FieldMap.of("type", "object")
                .with("required", List.of(Algorithm.TYPE_KEY))
                .with("properties", Map.of(Algorithm.TYPE_KEY, name));
    }

    private static String definitionName(Registry<?> registry) {
        return "any-" + registry.role().replace(' ', '-');
    }

    private static Map<String, Object> reference(String definition) {
        return Map.of("$ref", "#/definitions/" + definition);
    }
}
