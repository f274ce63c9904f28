package dev.tickwire.emulator.output.reference;

import com.google.gson.GsonBuilder;
import dev.tickwire.core.config.Algorithm;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.Shape;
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
    private static final Map<String, Object> PLUG_IN = object("type", "string", "pattern", "\\.[A-Za-z]");

    private final Catalog catalog;

    private JsonSchema(List<Param<?>> topLevel) {
        this.catalog = new Catalog(topLevel);
    }

    public static String of(List<Param<?>> topLevel) {
        Map<String, Object> schema =
                object("$schema", "http://json-schema.org/draft-07/schema#", "title", "Tickwire scenario");
        schema.put("allOf", List.of(reference(Catalog.TOP_LEVEL)));
        schema.put("definitions", new JsonSchema(topLevel).definitions());
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(schema) + "\n";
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
        Map<String, Object> group =
                object("type", required.isEmpty() ? List.of("object", "null") : "object", "properties", properties);
        if (!required.isEmpty()) {
            group.put("required", required);
        }
        group.put("additionalProperties", false);
        return group;
    }

    private Map<String, Object> property(Param<?> param) {
        Shape shape = param.kind().shape();
        String byDefault = (param.isRequired() ? "" : "default: ") + Catalog.byDefault(param, text -> text);
        String facts = catalog.describe(shape, name -> name) + "; " + byDefault;
        Map<String, Object> property = new LinkedHashMap<>();
        property.put("description", param.meaning() + " (" + facts + ")");
        property.putAll(value(shape));
        return property;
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
            return Map.of("anyOf", List.of(object("type", List.of("array", "null"), "items", item), item));
        }
        if (shape instanceof Shape.Named named) {
            return object("type", List.of("object", "null"), "additionalProperties", value(named.item()));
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
            Map<String, Object> name = object("const", algorithm.name(), "description", algorithm.summary());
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
        Map<String, Object> mapping = object("type", "object", "required", List.of(Algorithm.TYPE_KEY));
        mapping.put("properties", Map.of(Algorithm.TYPE_KEY, name));
        return mapping;
    }

    private static String definitionName(Registry<?> registry) {
        return "any-" + registry.role().replace(' ', '-');
    }

    private static Map<String, Object> reference(String definition) {
        return Map.of("$ref", "#/definitions/" + definition);
    }

    /** Unlike {@link Map#of}, this keeps its order from run to run. */
    private static Map<String, Object> object(String firstKey, Object first, String secondKey, Object second) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put(firstKey, first);
        object.put(secondKey, second);
        return object;
    }
}
