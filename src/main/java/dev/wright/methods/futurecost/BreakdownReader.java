package dev.wright.methods.futurecost;

import dev.wright.methods.study.StudyFile;
import dev.wright.methods.study.StudyTable;
import dev.wright.table.Cells;
import dev.wright.table.Column;
import dev.wright.table.Names;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads the rows of a breakdown, in any order, and checks that they form its four trees. */
final class BreakdownReader {
  private static final int MAX_DEPTH = 100;
  private static final List<String> CLASSES =
      List.of("very_high", "high", "med_high", "medium", "low_med", "low", "very_low", "none");
  private static final List<Double> CLASS_STDS =
      List.of(0.43, 0.27, 0.225, 0.18, 0.155, 0.13, 0.07, 0.0);
  private static final List<String> KINDS = Arrays.stream(Kind.values()).map(Kind::key).toList();
  private static final List<String> ROOTS = List.of("1", "2", "3", "4");
  private static final String ROOTS_ARE =
      "The rows with no parent are 1 (CAPEX), 2 (annual OPEX), 3 (fixed charge rate) and 4 (annual"
          + " energy).";
  private static final List<String> NUMBERS =
      List.of("value", "uncertainty", "learning_rate", "baseline");
  static final StudyTable ROWS =
      new StudyTable(
          "rows",
          Schema.of(
                  Column.name("id"),
                  Column.name("parent").optional(),
                  Column.text("name").optional(),
                  Column.choice("kind", KINDS),
                  Column.text("unit").optional(),
                  Column.number("value", StudyFile.AMOUNT_OR_ZERO).optional(),
                  Column.name("uncertainty").optional(),
                  Column.number("learning_rate", StudyFile.LEARNING_RATE).optional(),
                  Column.number("baseline", StudyFile.AMOUNT_OR_ZERO).optional())
              .keyedBy("id"));

  private final StudyFile file;
  private final Map<String, Row> byId = new LinkedHashMap<>();
  private final Map<String, List<Row>> children = new LinkedHashMap<>();
  private final List<Node> nodes = new ArrayList<>();

  private BreakdownReader(StudyFile file) {
    this.file = file;
  }

  static Breakdown read(StudyFile file, double units) {
    List<Row> rows = ROWS.rows(file);
    file.check();
    return new BreakdownReader(file).trees(rows, units);
  }

  private Breakdown trees(List<Row> rows, double units) {
    for (Row row : rows) {
      byId.put(id(row), row);
      children.computeIfAbsent(parent(row), key -> new ArrayList<>()).add(row);
    }
    rows.forEach(this::checkPlace);
    for (String root : ROOTS) {
      if (!byId.containsKey(root)) {
        file.error("rows", "there is no row " + root, ROOTS_ARE);
      }
    }
    file.check();
    List<Integer> roots = ROOTS.stream().map(id -> add(row(id))).toList();
    file.check();
    Breakdown breakdown =
        new Breakdown(nodes, roots.get(0), roots.get(1), roots.get(2), roots.get(3), units);
    checkValues(breakdown);
    file.check();
    return breakdown;
  }

  private void checkPlace(Row row) {
    if (id(row).equals(Breakdown.LCOE_ID)) {
      error(row, "id", "this id is kept for the LCOE, which is worked out", "Rename or remove it.");
    } else if (!parent(row).isEmpty() && !byId.containsKey(parent(row))) {
      error(row, "parent", "no row has this id", Names.suggest(parent(row), byId.keySet()));
    } else if (!isInCycle(row) && ROOTS.contains(id(row)) != parent(row).isEmpty()) {
      String cause = row.has("parent") ? "a root has no parent" : "the parent is missing";
      error(row, "parent", cause, ROOTS_ARE);
    }
  }

  private boolean isInCycle(Row row) {
    Set<String> above = new LinkedHashSet<>();
    Row at = row;
    while (at != null && above.size() <= MAX_DEPTH && above.add(id(at))) {
      at = byId.get(parent(at));
    }
    if (above.size() > MAX_DEPTH) {
      error(row, "parent", "a cycle, or a tree over the limit of " + MAX_DEPTH + " levels", "");
    } else if (at != null && id(at).equals(id(row))) {
      String path = String.join(" > ", above) + " > " + id(row);
      error(row, "parent", "the parents form a cycle: " + path, "Every row must lead to a root.");
      return true;
    }
    return false;
  }

  // Adds a row after everything beneath it, and returns its position.
  private int add(Row row) {
    Kind kind = Kind.valueOf(row.text("kind").toUpperCase(Locale.ROOT));
    List<Integer> beneath = new ArrayList<>();
    children.getOrDefault(id(row), List.of()).forEach(child -> beneath.add(add(child)));
    checkChildren(row, kind, beneath.size());
    if (kind.isLeaf()) {
      checkLeaf(row, kind);
    } else {
      NUMBERS.stream()
          .filter(row::has)
          .forEach(column -> warn(row, column, "ignored: this row follows from its children"));
    }
    double value = row.number("value");
    nodes.add(
        new Node(
            row.text("id"),
            row.text("parent"),
            row.has("name") ? row.text("name") : row.text("id"),
            kind,
            row.text("unit"),
            value,
            kind == Kind.COST || kind == Kind.EFFICIENCY ? std(row) : 0,
            row.number("learning_rate", 0),
            kind == Kind.FIXED ? value : row.number("baseline", kind == Kind.COST ? 0 : 1),
            List.copyOf(beneath)));
    return nodes.size() - 1;
  }

  private void checkChildren(Row row, Kind kind, int count) {
    if (kind.isLeaf() && count > 0) {
      error(row, "kind", "a row of this kind cannot have children", "Make it a sum or a product.");
    } else if (kind == Kind.FCR && count != 2) {
      error(row, "kind", "this needs two children: the discount rate, then the lifetime", "");
    } else if (kind == Kind.SUM && count == 0 && !row.has("value")) {
      warn(row, "kind", "this row has no children, so it counts as 0");
    } else if (!kind.isLeaf() && count == 0) {
      error(row, "kind", "this row has no children", "Add some, or make it a cost with a value.");
    }
  }

  private void checkLeaf(Row row, Kind kind) {
    NUMBERS.subList(0, kind == Kind.FIXED ? 1 : 3).stream()
        .filter(column -> !row.has(column))
        .forEach(column -> error(row, column, "the value is missing", "Fill it in."));
    double value = row.number("value");
    double baseline = row.number("baseline", value);
    double rate = row.number("learning_rate", 0);
    if (kind == Kind.FIXED) {
      if (rate != 0 || baseline != value || (row.has("uncertainty") && std(row) > 0)) {
        warn(row, "kind", "a fixed row is certain and never learns, so only its value is used");
      }
    } else if (kind == Kind.EFFICIENCY) {
      Range fraction = StudyFile.CAPACITY_FACTOR;
      for (String column : List.of("value", "baseline")) {
        if (row.has(column) && !fraction.contains(row.number(column))) {
          String cause = "out of range: an efficiency must be " + fraction;
          error(row, column, cause, fraction.hint(row.number(column)));
        }
      }
      if (rate > 0) {
        warn(row, "learning_rate", "this lowers the efficiency; a negative rate raises it");
      }
    }
  }

  // A class, or a relative standard deviation of the user's own.
  private double std(Row row) {
    String typed = row.text("uncertainty");
    int known = CLASSES.indexOf(Names.foldKeyword(typed));
    if (known >= 0 || typed.isEmpty()) {
      return known >= 0 ? CLASS_STDS.get(known) : 0;
    }
    if (!typed.matches("[-+]?[0-9]*[.,]?[0-9]+ ?%?")) {
      error(row, "uncertainty", "unknown class of uncertainty", Names.suggest(typed, CLASSES));
      return 0;
    }
    double number = Double.parseDouble(typed.replace(',', '.').replace("%", ""));
    Column column = Column.number("uncertainty", Range.FRACTION);
    return new Cells(column, row.place(), "column uncertainty", file.problems())
        .checked(typed.endsWith("%") ? number / 100 : number, typed);
  }

  private void checkValues(Breakdown breakdown) {
    double[] values = breakdown.combine(at -> nodes.get(at).value());
    for (Node node : nodes) {
      if (node.kind() == Kind.FCR) {
        int rate = node.children().get(0);
        int years = node.children().get(1);
        if (values[rate] >= 1 || values[years] == 0) {
          error(
              row(node.id()),
              "kind",
              "its first child must be a discount rate below 1, its second a lifetime above 0",
              "Rates are fractions: for 8.8% write 0.088.");
        }
        if (nodes.get(years).kind() != Kind.FIXED) {
          warn(row(nodes.get(years).id()), "kind", "a lifetime's uncertainty is not propagated");
        }
      }
    }
    if (values[breakdown.aep()] == 0) {
      error(row("4"), "id", "the annual energy is 0, so there is no LCOE", "");
    }
  }

  private Row row(String id) {
    return Objects.requireNonNull(byId.get(Names.fold(id)));
  }

  private static String id(Row row) {
    return Names.fold(row.text("id"));
  }

  private static String parent(Row row) {
    return Names.fold(row.text("parent"));
  }

  private void error(Row row, String column, String cause, String suggestion) {
    file.problems().error(row.problem(column, cause, suggestion));
  }

  private void warn(Row row, String column, String cause) {
    file.problems().warn(row.problem(column, cause, ""));
  }
}
