package dev.wright.input.lever;

import com.fasterxml.jackson.databind.JsonNode;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Place;
import dev.wright.table.Problems;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One item of a scenario's {@code patches} that is a lever, read against the case so far. */
public final class LeverEntry {
  public static final String KEY = "lever";
  private static final String IN_PLACE = " lever";

  /**
   * What the workbench shows of a lever.
   *
   * @param values as they were read, with names spelt as the case spells them
   * @param defines the ids of any technology and curves that it adds
   */
  public record Card(
      String lever,
      List<LeverField> fields,
      Map<String, Object> values,
      @Nullable LeverOption region,
      @Nullable LeverOption technology,
      List<String> defines,
      PresentValue now) {}

  private final LeverKind kind;
  private final LeverForm form;
  private final Lever lever;
  private final boolean valid;

  private LeverEntry(
      LeverKind kind, JsonValue json, int number, LeverCase now, boolean isNew, Problems problems) {
    this.kind = kind;
    int errors = problems.errorCount();
    Place place = json.place().withPart("patch " + number + ", " + kind.id() + IN_PLACE);
    form = new LeverForm(json, place, now, isNew, problems);
    lever = kind.read(form);
    if (!isNew) {
      json.withKeys(problems, form.keys());
    }
    valid = problems.errorCount() == errors;
  }

  /** Empty if it names no lever, or if the case has no years, which has an error of its own. */
  public static Optional<LeverEntry> read(
      JsonValue json, int number, LeverCase now, Problems problems) {
    JsonValue name = json.get(KEY);
    Optional<LeverKind> kind = LeverKind.named(name.text(problems));
    if (kind.isEmpty() && name.node().isTextual()) {
      List<String> ids = Stream.of(LeverKind.values()).map(LeverKind::id).toList();
      problems.error(name.problem("unknown lever", Names.suggest(name.node().asText(), ids)));
    }
    return kind.filter(known -> !now.years().isEmpty())
        .map(known -> new LeverEntry(known, json, number, now, false, problems));
  }

  /** The card of a new lever. It takes a region and a technology from {@code suggested}. */
  public static Card starting(LeverKind kind, JsonNode suggested, LeverCase now) {
    return new LeverEntry(kind, JsonValue.of(suggested, ""), 0, now, true, new Problems()).card();
  }

  /** Whether a place is that of a lever, and so of a row that no one typed. */
  public static boolean isAt(Place place) {
    return isIn(place.part());
  }

  /** The same, for a place that has been put into words. */
  public static boolean isIn(String origin) {
    return origin.endsWith(IN_PLACE) || origin.endsWith(IN_PLACE + ")");
  }

  /** Changes the case that it was read against, unless it has errors. */
  public void apply() {
    if (valid) {
      lever.apply();
    }
  }

  /** A caution if, with periods that start in these years, the lever acts never, or else late. */
  public Optional<String> timing(List<Integer> periods, boolean evenIfLate) {
    // A budget counts every year of its window.
    if (kind == LeverKind.CARBON_BUDGET
        || !(form.values.get(LeverForm.FROM) instanceof Integer from)) {
      return Optional.empty();
    }
    int until = form.values.get(LeverForm.UNTIL) instanceof Integer year ? year : Integer.MAX_VALUE;
    Optional<Integer> first = periods.stream().filter(y -> y >= from && y <= until).findFirst();
    if (first.isEmpty()) {
      String years = until == Integer.MAX_VALUE ? from + " or later" : from + " to " + until;
      return Optional.of("It has no effect, as no period starts in " + years + ".");
    }
    return first
        .filter(year -> evenIfLate && year > from && from > periods.get(0))
        .map(year -> "It takes effect in %d, as no period starts in %d.".formatted(year, from));
  }

  /** Its title and its values as a card shows them: "Phase-out (Technology: Coal; From: 2040)". */
  public String words() {
    return form.fields.stream()
        .filter(field -> form.values.containsKey(field.key()))
        .map(
            field ->
                (field.label()
                        + ": "
                        + shown(field)
                        + (field.unit().equals("%") ? "" : " ")
                        + field.unit())
                    .strip())
        .collect(Collectors.joining("; ", kind.title() + " (", ")"));
  }

  private String shown(LeverField field) {
    LeverOption chosen = form.chosen.get(field.key());
    Object value = form.values.get(field.key());
    return chosen != null
        ? chosen.name()
        : value instanceof Double number ? Numbers.text(number) : String.valueOf(value);
  }

  public Card card() {
    return new Card(
        kind.id(),
        List.copyOf(form.fields),
        form.values,
        form.chosen.get(LeverForm.REGION),
        form.chosen.get(LeverForm.TECHNOLOGY),
        form.defines.stream().distinct().toList(),
        lever.present());
  }
}
