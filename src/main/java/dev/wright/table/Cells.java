package dev.wright.table;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns one typed cell into the value that its column asks for, or reports why it cannot. */
public final class Cells {
  public static final int MAX_NAME_LENGTH = 500;
  public static final int MAX_LIST_LENGTH = 1000;

  private static final Pattern LIST_GAP = Pattern.compile("[,;]? |;");
  private static final Pattern NOT_FINITE = Pattern.compile("[+-]?(nan|inf|infinity|∞)");

  /** Settles a number such as {@code 1,234}; NaN if nothing in the file does. */
  interface Convention {
    double settle(String typed, NumberText number, Place place, String field);
  }

  private final Column column;
  private final Place place;
  private final String field;
  private final Problems problems;

  /** Errors name {@code place} and {@code field}, such as {@code column year}. */
  public Cells(Column column, Place place, String field, Problems problems) {
    this.column = column;
    this.place = place;
    this.field = field;
    this.problems = problems;
  }

  /** The value of a JSON cell, as {@link Row#value} gives it. */
  public @Nullable Object read(JsonNode node) {
    if (node.isNull() || node.isMissingNode()) {
      return blank();
    }
    if (node.isNumber() && column.isNumber()) {
      return checked(node.doubleValue(), node.asText());
    }
    String text = node.isNumber() ? Numbers.text(node.doubleValue()) : node.asText();
    if (node.isArray() && !column.isNumber()) {
      List<String> items = new ArrayList<>();
      node.forEach(item -> items.add(item.isValueNode() ? item.asText() : item.toString()));
      text = String.join(" ", items);
    } else if (node.isContainerNode()) {
      refuse(node.toString(), "expected a single value", "");
      return column.isNumber() ? (Object) Double.NaN : null;
    }
    return read(
        TextFile.withLineFeeds(text),
        (typed, number, at, name) -> typed.contains(",") ? Double.NaN : number.withPoint());
  }

  /** The value of a cell of a file or sheet. */
  @Nullable Object read(String typed, CellKind kind, Convention convention) {
    boolean numeric = column.isNumber() || column.type() == Column.Type.NUMBERS;
    Optional<Problem> fault = kind.fault(place, field, typed, numeric);
    if (fault.isPresent()) {
      problems.error(fault.get());
      return column.isNumber() ? (Object) Double.NaN : null;
    }
    if (kind != CellKind.NUMBER || !numeric) {
      return read(typed, convention);
    }
    double value = checked(Double.parseDouble(typed), typed);
    return column.isNumber() ? (Object) value : List.of(value);
  }

  private @Nullable Object read(String typed, Convention convention) {
    String tidy = Names.tidy(typed);
    if (tidy.isEmpty()) {
      return blank();
    }
    return switch (column.type()) {
      case TEXT -> typed.strip();
      case NAME -> name(tidy);
      case NUMBER, INTEGER -> number(tidy, convention);
      case NUMBERS -> numbers(tidy, convention);
    };
  }

  /** The number if the column allows it, else NaN and an error that shows {@code typed}. */
  public double checked(double value, String typed) {
    if (column.allows(value)) {
      return value + 0.0;
    }
    if (!Double.isFinite(value)) {
      return refuse(typed, "not a finite number", "");
    }
    if (!column.range().contains(value)) {
      return refuse(typed, "out of range: must be " + column.range(), column.range().hint(value));
    }
    return refuse(typed, "must be a whole number below two billion", "");
  }

  /** The parts of a cell that lists numbers. */
  public static List<String> items(String list) {
    return List.of(LIST_GAP.split(Names.tidy(list), MAX_LIST_LENGTH + 1));
  }

  private @Nullable Object blank() {
    if (!column.needed()) {
      return null;
    }
    refuse(
        "",
        "the value is missing",
        column.choices().isEmpty()
            ? "Fill it in."
            : "Choose from: " + Names.list(column.choices()) + ".");
    return column.isNumber() ? (Object) Double.NaN : null;
  }

  private @Nullable String name(String tidy) {
    if (tidy.length() > MAX_NAME_LENGTH) {
      refuse(tidy, "longer than the limit of " + MAX_NAME_LENGTH + " characters", "");
      return null;
    }
    if (column.choices().isEmpty()) {
      return tidy;
    }
    for (String choice : column.choices()) {
      if (Names.foldKeyword(choice).equals(Names.foldKeyword(tidy))) {
        return choice;
      }
    }
    refuse(tidy, "unknown " + column.name(), Names.suggest(tidy, column.choices()));
    return null;
  }

  private List<Double> numbers(String tidy, Convention convention) {
    List<String> items = items(tidy);
    if (items.size() > MAX_LIST_LENGTH) {
      return List.of(refuse(tidy, "more than the limit of " + MAX_LIST_LENGTH + " numbers", ""));
    }
    return items.stream().map(item -> number(item, convention)).toList();
  }

  private double number(String typed, Convention convention) {
    NumberText number = NumberText.of(typed);
    if (!number.isNumber()) {
      boolean notFinite = NOT_FINITE.matcher(typed.toLowerCase(Locale.ROOT)).matches();
      return refuse(typed, notFinite ? "not a finite number" : "not a number", howToType(typed));
    }
    if (typed.endsWith("%") && !column.isShare()) {
      return refusePercentage(typed);
    }
    if (!number.isAmbiguous()) {
      return checked(number.value(), typed);
    }
    if (column.type() == Column.Type.INTEGER
        && column.allows(number.withPoint()) != column.allows(number.withComma())) {
      return column.allows(number.withPoint()) ? number.withPoint() : number.withComma();
    }
    double settled = convention.settle(typed, number, place, field);
    if (Double.isNaN(settled)) {
      return refuse(
          typed,
          "ambiguous: it could mean %s or %s"
              .formatted(Numbers.text(number.withPoint()), Numbers.text(number.withComma())),
          "Leave out the thousands separator, or add a 0 after the decimals.");
    }
    return checked(settled, typed);
  }

  private double refusePercentage(String typed) {
    return refuse(
        typed,
        "a percentage, but this is no rate or share",
        field.contains(".scale.")
            ? "Give a factor, such as 1.2 for 20% more."
            : "Give the amount itself, as a plain number.");
  }

  private String howToType(String typed) {
    if (typed.startsWith("=") && place.inSheet()) {
      return "The cell is formatted as text, so this is no formula: format it as General and enter it again.";
    }
    if (typed.startsWith("#") || typed.startsWith("=")) {
      return "This is a spreadsheet's error or formula: mend it there and save the values.";
    }
    return "Type a plain number, with no unit or currency sign"
        + (column.needed() ? "." : ", or leave it blank.");
  }

  private double refuse(String typed, String cause, String suggestion) {
    problems.error(new Problem(place, field, typed, cause, suggestion));
    return Double.NaN;
  }
}
