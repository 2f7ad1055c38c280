package dev.wright.input.patch;

import dev.wright.input.read.CaseTable;
import dev.wright.table.Column;
import dev.wright.table.JsonValue;
import dev.wright.table.Problem;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import dev.wright.table.Table;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows what each patch changed, to warn of one that changes nothing or is undone. */
public final class PatchHistory {
  /** A patch, and the rows that it still decides: what they were, and the columns it changed. */
  private record Trace(ScenarioChain.Step step, Patch patch, Map<List<Object>, Mark> marks) {}

  /** No columns stand for a row that was removed. */
  private record Mark(@Nullable Row before, List<Column> columns) {}

  private final Map<CaseTable, List<Trace>> traces = new EnumMap<>(CaseTable.class);
  private final List<Problem> warnings = new ArrayList<>();

  /** Notes a patch that turned the tables {@code before} into those {@code after}. */
  public void add(
      ScenarioChain.Step step,
      Patch patch,
      Map<CaseTable, Table> before,
      Map<CaseTable, Table> after) {
    // A lever may change several tables, and says for itself if it changes none.
    Stream<CaseTable> tables =
        patch.isLever()
            ? after.keySet().stream()
                .filter(name -> !Objects.equals(before.get(name), after.get(name)))
            : patch.target().stream();
    tables.forEach(
        table ->
            add(
                step,
                patch,
                table,
                Objects.requireNonNull(before.get(table)),
                Objects.requireNonNull(after.get(table))));
  }

  public void report(List<ScenarioChain.Step> steps, Problems problems) {
    for (ScenarioChain.Step step : steps) {
      // One that also patches tables is a whole case, whose settings others are meant to vary.
      if (!step.json().has("patches")) {
        steps.stream()
            .skip(step.place() + 1)
            .filter(later -> !later.bases().contains(step.place()))
            .forEach(later -> overruled(step.json().get("settings"), later.json().get("settings")));
      }
    }
    warnings.forEach(problems::warn);
  }

  private void overruled(JsonValue earlier, JsonValue later) {
    if (earlier.node().isObject() && later.node().isObject()) {
      earlier.members().keySet().stream()
          .filter(later.members()::containsKey)
          .forEach(key -> overruled(earlier.get(key), later.get(key)));
    } else if (earlier.isPresent()
        && !later.node().isMissingNode()
        && !earlier.node().equals(later.node())) {
      warnings.add(
          earlier.problem(
              "has no effect, as " + later.place() + " sets it again",
              "Scenarios apply in order: put this one last."));
    }
  }

  private void add(
      ScenarioChain.Step step, Patch patch, CaseTable table, Table before, Table after) {
    Map<List<Object>, Row> gone = onlyIn(before, after);
    Map<List<Object>, Row> come = onlyIn(after, before);
    List<Trace> earlier = traces.computeIfAbsent(table, key -> new ArrayList<>());
    for (Trace trace : earlier) {
      trace
          .marks()
          .entrySet()
          .removeIf(
              mark ->
                  undoes(
                      patch,
                      mark.getValue(),
                      gone.containsKey(mark.getKey()),
                      come.get(mark.getKey())));
      if (trace.marks().isEmpty() && isSurprise(trace, step, patch)) {
        warnings.add(
            trace
                .patch()
                .place()
                .problem(
                    "the patch has no effect, as " + patch.place() + " undoes it",
                    "Patches apply in order, and so do scenarios joined by +. Put this one last, or delete it."));
      }
    }
    earlier.removeIf(trace -> trace.marks().isEmpty());
    List<Column> values =
        table.schema().columns().stream().filter(column -> !isRemark(column)).toList();
    Map<List<Object>, Mark> marks = new HashMap<>();
    gone.forEach((key, row) -> marks.put(key, new Mark(row, List.of())));
    come.forEach(
        (key, row) -> {
          Row old = gone.get(key);
          List<Column> changed =
              values.stream().filter(column -> old == null || !same(old, row, column)).toList();
          if (changed.isEmpty()) {
            marks.remove(key);
          } else {
            marks.put(key, new Mark(old, changed));
          }
        });
    if (marks.isEmpty()
        && !patch.isLever()
        && !patch.has("replace")
        && !patch.mayMatchNothing()
        && table.schema().columns().stream()
            .noneMatch(column -> isRemark(column) && patch.sets(column))) {
      warnings.add(
          patch
              .place()
              .problem(
                  "the patch has no effect, as " + after.file() + " has these values already", ""));
    } else if (!marks.isEmpty()) {
      earlier.add(new Trace(step, patch, marks));
    }
  }

  // To overrule a scenario that it extends is what a scenario is for, and so is to swap a table.
  private static boolean isSurprise(Trace trace, ScenarioChain.Step step, Patch patch) {
    if (trace.step().place() == step.place()) {
      return !trace.patch().has("remove") || !patch.has("replace");
    }
    return !step.bases().contains(trace.step().place())
        && !(trace.patch().has("replace") && trace.step().json().get("patches").items().size() > 1);
  }

  private static boolean undoes(Patch patch, Mark mark, boolean touched, @Nullable Row now) {
    Row before = mark.before();
    if (mark.columns().isEmpty()) {
      // To remove rows and add others with their keys is one change in two patches.
      return now != null && patch.has("replace");
    }
    if (!touched) {
      return false;
    }
    if (now == null) {
      // A row whose key is changed lives on.
      return !patch.has("set") && !patch.has("scale");
    }
    return patch.has("add")
        || patch.has("replace")
        || mark.columns().stream()
            .allMatch(
                column -> patch.sets(column) || (before != null && same(before, now, column)));
  }

  private static boolean same(Row one, Row other, Column column) {
    return Objects.equals(one.value(column.name()), other.value(column.name()));
  }

  private static boolean isRemark(Column column) {
    return column.name().equals(Schema.SOURCE) || column.name().equals(Schema.NOTE);
  }

  private static Map<List<Object>, Row> onlyIn(Table table, Table other) {
    Set<Row> shared = new HashSet<>(other.rows());
    Map<List<Object>, Row> rows = new HashMap<>();
    table.rows().stream()
        .filter(row -> !shared.contains(row))
        .forEach(row -> rows.put(row.key(), row));
    return rows;
  }
}
