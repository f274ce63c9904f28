package dev.tickwire.core.testing;

import dev.tickwire.core.config.Choice;
import dev.tickwire.core.config.Context;
import dev.tickwire.core.config.Node;
import dev.tickwire.core.config.Param;
import dev.tickwire.core.config.Registry;
import dev.tickwire.core.config.Settings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads settings that a test writes as a scenario would: {@code rate: 1 B/cycle, size: {type: imix}}. */
public final class Written {
    private static final Pattern TOKEN = Pattern.compile("[{}\\[\\],]|[^{}\\[\\],:]+:?");

    private Written() {}

    /** Takes keys and values without their outer braces, at 1 GHz. */
    public static Settings settings(List<Param<?>> params, String keys) {
        return Settings.bind(params, node("{" + keys + "}"), Context.standard());
    }

    /** Takes an algorithm's name, or its type and parameters in braces. */
    public static <F> Choice<F> choice(Registry<F> registry, String text, Context context) {
        Param<Choice<F>> key = Param.algorithm(registry.role(), "What the test chose", registry);
        return Settings.bind(List.of(key), Node.of(Map.of(key.name(), node(text))), context)
                .get(key);
    }

    public static <F> Choice<F> choice(Registry<F> registry, String text) {
        return choice(registry, text, Context.standard());
    }

    private static Node node(String text) {
        return Node.of(value(TOKEN.matcher(text)
                .results()
                .map(token -> token.group().strip())
                .filter(token -> !token.isEmpty() && !token.equals(","))
                .collect(Collectors.toCollection(ArrayDeque::new))));
    }

    private static Object value(Deque<String> tokens) {
        String first = tokens.remove();
        if (first.equals("[")) {
            List<Object> items = new ArrayList<>();
            while (!tokens.element().equals("]")) {
                items.add(value(tokens));
            }
            tokens.remove();
            return items;
        }
        if (first.equals("{")) {
            Map<String, Object> entries = new LinkedHashMap<>();
            for (String key = tokens.remove(); !key.equals("}"); key = tokens.remove()) {
                entries.put(key.replace(":", ""), value(tokens));
            }
            return entries;
        }
        return first;
    }
}
