package dev.tickwire.emulator.experiment.sweep.table;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The fields of one flow, port or the like over the replications of a point. A nested field is {@code outer_inner}. */
final class Samples {
    /** A summary lists only the reasons for which something was dropped, so one that is absent counts 0. */
    static final String DROPS = "drops_";

    private final Map<String, List<BigDecimal>> numbers = new LinkedHashMap<>();
    private final Map<String, String> texts = new LinkedHashMap<>();
    private int replications;

    void add(JsonObject fields) {
        replications++;
        fields.asMap().forEach(this::add);
    }

    Map<String, String> texts() {
        return texts;
    }

    /** Each number's samples. A replication in which it has no value, such as the delay of no packets, gives none. */
    Map<String, List<BigDecimal>> numbers() {
        numbers.forEach((column, samples) -> {
            if (column.startsWith(DROPS)) {
                samples.addAll(Collections.nCopies(replications - samples.size(), BigDecimal.ZERO));
            }
        });
        return numbers;
    }

    private void add(String column, JsonElement value) {
        if (value instanceof JsonObject inner) {
            inner.asMap().forEach((name, field) -> add(column + "_" + name, field));
        } else if (value instanceof JsonPrimitive primitive) {
            addPrimitive(column, primitive);
        } else if (value.isJsonNull()) {
            samplesOf(column);
        }
    }

    private void addPrimitive(String column, JsonPrimitive value) {
        if (value.isNumber()) {
            samplesOf(column).add(value.getAsBigDecimal());
        } else if (value.isBoolean()) {
            samplesOf(column).add(value.getAsBoolean() ? BigDecimal.ONE : BigDecimal.ZERO);
        } else if (!column.equals("name")) {
            texts.putIfAbsent(column, value.getAsString());
        }
    }

    private List<BigDecimal> samplesOf(String column) {
        return numbers.computeIfAbsent(column, name -> new ArrayList<>());
    }
}
