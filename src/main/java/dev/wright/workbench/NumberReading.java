package dev.wright.workbench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.table.TypedNumber;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@link TypedNumber} as the page gets it. */
record NumberReading(@Nullable Double value, String problem, List<Double> choices) {
  /** Reads a list of objects, each with a {@code text} and a {@code unit}. */
  static List<NumberReading> of(JsonNode typed) {
    return TypedNumber.readAll(texts(typed, "text"), texts(typed, "unit")).stream()
        .map(
            read ->
                new NumberReading(
                    read.value().isPresent() ? read.value().getAsDouble() : null,
                    read.problem(),
                    read.choices()))
        .toList();
  }

  private static List<String> texts(JsonNode typed, String key) {
    return typed.valueStream().map(each -> each.path(key).asText()).toList();
  }
}
