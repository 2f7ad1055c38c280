package dev.wright.table;

import java.util.StringJoiner;

/**
 * One error or doubt about the input. Parts that do not apply are empty.
 *
 * @param field such as {@code column year} or {@code key build_rate.max_growth}
 * @param cause a clause with no full stop
 * @param suggestion whole sentences
 */
public record Problem(Place place, String field, String value, String cause, String suggestion) {
  public Problem withCause(String other) {
    return new Problem(place, field, value, other, suggestion);
  }

  @Override
  public String toString() {
    StringJoiner where = new StringJoiner(", ", "", ": ").setEmptyValue("");
    if (!place.file().isEmpty()) {
      where.add(place.toString());
    }
    if (!field.isEmpty()) {
      where.add(field);
    }
    if (!value.isEmpty()) {
      where.add("value " + Names.quoted(value));
    }
    String text = where + cause + (cause.endsWith(".") || cause.endsWith("?") ? "" : ".");
    // A control character from a file must not drive the terminal.
    return (suggestion.isEmpty() ? text : text + " " + suggestion).replaceAll("\\p{Cc}", " ");
  }
}
