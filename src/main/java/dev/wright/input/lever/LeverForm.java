package dev.wright.input.lever;

import dev.wright.input.check.Ids;
import dev.wright.input.read.CaseTable;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import dev.wright.table.Schema;
import dev.wright.table.TypedNumber;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Hands a lever its values, and notes each field that it asks for. After an error it hands over the
 * field's starting value, so that the lever can go on and all its errors come together.
 */
final class LeverForm {
  static final String REGION = "region";
  static final String TECHNOLOGY = "technology";
  static final String FROM = "from";
  static final String UNTIL = "until";

  final LeverCase now;
  final LeverRows rows;
  final List<LeverField> fields = new ArrayList<>();

  /** The values as they were read, with names spelt as the case spells them. */
  final Map<String, Object> values = new LinkedHashMap<>();

  final Map<String, LeverOption> chosen = new HashMap<>();

  /** The ids of the technology and curves that the lever adds. */
  final List<String> defines = new ArrayList<>();

  private final Set<String> remarks = new LinkedHashSet<>(List.of(LeverEntry.KEY));
  private final JsonValue json;
  private final boolean isNew;
  private final Problems problems;

  /** For a lever that {@code isNew}, the JSON only suggests a region and a technology. */
  LeverForm(JsonValue json, Place place, LeverCase now, boolean isNew, Problems problems) {
    this.json = json;
    this.now = now;
    this.isNew = isNew;
    this.problems = problems;
    rows = new LeverRows(place, remark(Schema.SOURCE, "assumption"), remark(Schema.NOTE, ""));
  }

  /** In the field's own unit; NaN for a blank. */
  double number(LeverField field) {
    fields.add(field);
    JsonValue given = json.get(field.key());
    double initial = field.initial() instanceof Number number ? number.doubleValue() : Double.NaN;
    double value = isNew ? initial : isBlank(given) ? Double.NaN : read(field, given);
    if (!Double.isNaN(value)) {
      values.put(field.key(), value == (int) value ? (Object) (int) value : (Object) value);
      return value;
    }
    if (!isNew && isBlank(given) && field.blank() == null) {
      error(field.key(), "the value is missing", "Give " + wanted(field) + ".");
    }
    return field.blank() == null ? initial : Double.NaN;
  }

  /** A percentage as a fraction, with the digits that were typed. */
  double fraction(LeverField field) {
    return Numbers.rounded(number(field) / 100, LeverCase.DIGITS);
  }

  int year(String key, String label, int initial) {
    return (int) number(LeverField.of(LeverField.Type.YEAR, key, label).startingAt(initial));
  }

  /** The first year of the lever, which on a new card is so many years into the horizon. */
  int from(String label, int yearsIn) {
    return year(FROM, label, now.periodAfter(yearsIn));
  }

  /** A year that must not come before {@code from}. */
  int notBefore(int from, LeverField field, int ifBlank) {
    double year = number(field);
    if (year < from && values.containsKey(FROM) && values.containsKey(field.key())) {
      error(field.key(), "comes before the first year, " + from, "");
    }
    return Double.isNaN(year) ? ifBlank : Math.max(from, (int) year);
  }

  /** The year by which a change that starts in {@code from} is complete. */
  int fullBy(int from) {
    LeverField field = LeverField.of(LeverField.Type.YEAR, "full_by", "In full by");
    return notBefore(from, field.optional("at once"), from);
  }

  String text(LeverField field) {
    fields.add(field);
    JsonValue given = json.get(field.key());
    String text =
        Names.tidy(isNew ? Objects.toString(field.initial(), "") : given.text("", problems));
    if (!text.isEmpty()) {
      values.put(field.key(), text);
    } else if (!isNew && field.blank() == null) {
      error(field.key(), "the value is missing", "Fill it in.");
    }
    return text;
  }

  /** One of the field's options. If it is optional, a blank is the first of them. */
  LeverOption choice(LeverField field) {
    fields.add(field);
    List<LeverOption> options = field.options();
    JsonValue given = json.get(field.key());
    LeverOption initial =
        LeverOption.find(options, Objects.toString(field.initial(), ""))
            .or(() -> options.stream().findFirst())
            .orElse(new LeverOption("", "", "", List.of()));
    Optional<LeverOption> found;
    if (isNew) {
      boolean open = field.initial() == null;
      found =
          LeverOption.find(options, open ? given.node().asText() : "")
              .or(() -> Optional.of(initial));
    } else if (isBlank(given) && field.blank() != null) {
      found = options.stream().findFirst();
    } else {
      found = option(field, given);
    }
    found.ifPresent(option -> values.put(field.key(), option.value()));
    chosen.put(field.key(), found.orElse(initial));
    return found.orElse(initial);
  }

  /** The world, a group, a region, or a list of these, for which the option's value is empty. */
  LeverOption region() {
    LeverField field =
        LeverField.of(LeverField.Type.CHOICE, REGION, "Where")
            .among(now.areas())
            .optional("all regions");
    List<JsonValue> listed = json.get(REGION).items();
    if (listed.isEmpty()) {
      return choice(field);
    }
    fields.add(field);
    List<LeverOption> parts =
        listed.stream().flatMap(item -> option(field, item).stream()).toList();
    LeverOption all =
        new LeverOption(
            parts.size() == 1 ? parts.get(0).value() : "",
            Names.list(parts.stream().map(LeverOption::name).toList()),
            "",
            parts.stream().flatMap(part -> part.members().stream()).distinct().toList());
    chosen.put(REGION, all);
    return all;
  }

  /**
   * A technology or a group. A new card starts with the first of {@code liked} that there is, or
   * else with the suggested one.
   */
  LeverOption technology(String... liked) {
    List<LeverOption> subjects = now.subjects();
    return choice(
        LeverField.of(LeverField.Type.CHOICE, TECHNOLOGY, "Technology")
            .among(subjects)
            .startingAt(
                Stream.of(
                        List.of(liked),
                        List.of(suggestion(TECHNOLOGY)),
                        now.ids(CaseTable.TECHNOLOGIES))
                    .flatMap(List::stream)
                    .filter(id -> LeverOption.find(subjects, id).isPresent())
                    .findFirst()
                    .orElse(null)));
  }

  /** A key that a file may give, and that a card has no control for. */
  String remark(String key, String ifBlank) {
    remarks.add(key);
    String text = Names.tidy(json.get(key).text("", problems));
    return text.isEmpty() ? ifBlank : text;
  }

  /** A key that the lever has, but not for what has been chosen. */
  void refuse(String key, String cause) {
    if (gives(key)) {
      remarks.add(key);
      error(key, cause, "Leave it out.");
    }
  }

  boolean gives(String key) {
    return !isBlank(json.get(key));
  }

  /** What a new card is asked to start with; empty for a lever that is being read. */
  String suggestion(String key) {
    return isNew ? json.get(key).node().asText() : "";
  }

  /** Every key that the lever takes. */
  List<String> keys() {
    return Stream.concat(fields.stream().map(LeverField::key), remarks.stream()).toList();
  }

  void error(String key, String cause, String advice) {
    if (!isNew) {
      problems.error(json.get(key).problem(cause, advice));
    }
  }

  void warn(String key, String cause, String advice) {
    problems.warn(json.get(key).problem(cause, advice));
  }

  private Optional<LeverOption> option(LeverField field, JsonValue given) {
    String typed = given.node().asText();
    List<LeverOption> options = field.options();
    Optional<LeverOption> found =
        typed.strip().equals(Ids.EACH) && List.of(REGION, TECHNOLOGY).contains(field.key())
            ? options.stream().findFirst()
            : LeverOption.find(options, typed);
    if (found.isEmpty()) {
      List<String> known =
          Stream.concat(
                  options.stream().map(LeverOption::value), options.stream().map(LeverOption::name))
              .distinct()
              .toList();
      String cause =
          isBlank(given)
              ? "the value is missing"
              : given.node().isContainerNode() ? "expected one name" : "the case has no such name";
      problems.error(given.problem(cause, Names.suggest(typed, known)));
    }
    return found;
  }

  private double read(LeverField field, JsonValue given) {
    double value = given.node().asDouble();
    if (!given.node().isNumber()) {
      TypedNumber typed = TypedNumber.read(given.node().asText(), field.unit());
      if (typed.value().isEmpty()) {
        String cause = given.node().isTextual() ? typed.problem() : "expected " + wanted(field);
        error(field.key(), cause, "");
        return Double.NaN;
      }
      value = typed.value().getAsDouble();
    }
    boolean whole = field.type() == LeverField.Type.NUMBER || value == Math.rint(value);
    if (!whole || !field.range().contains(value) || !(Math.abs(value) < LeverCase.LARGEST)) {
      String cause = Math.abs(value) < LeverCase.LARGEST ? "must be " + wanted(field) : "too large";
      error(field.key(), cause, "");
      return Double.NaN;
    }
    return value;
  }

  /** Such as "a number from 0 to 100 (%)". */
  private static String wanted(LeverField field) {
    if (field.type() == LeverField.Type.YEAR) {
      return "a year, such as 2040";
    }
    String range = field.range().equals(Range.ANY) ? "" : " " + field.range();
    String unit = field.unit().startsWith("%") ? "%" : " " + field.unit();
    return (field.type() == LeverField.Type.NUMBER ? "a number" : "a whole number")
        + range.replace(" at least", " of at least")
        + (range.isEmpty() ? ", in " + field.unit() : unit.stripTrailing());
  }

  private static boolean isBlank(JsonValue value) {
    return !value.isPresent() || (value.node().isTextual() && value.node().asText().isBlank());
  }
}
