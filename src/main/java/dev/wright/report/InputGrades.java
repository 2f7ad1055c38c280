package dev.wright.report;

import dev.wright.input.read.CaseTable;
import dev.wright.page.PageTable;
import dev.wright.page.Section;
import dev.wright.page.Text;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a case says of its own inputs: which are measured, and which to replace first. */
record InputGrades(StoredResult result) {
  private static final int NAMED = 3;

  /** Empty if the case has no grades. */
  String sentence() {
    List<Row> rows = rows();
    if (rows.isEmpty()) {
      return "";
    }
    Function<String, Long> count =
        grade -> rows.stream().filter(row -> row.text("grade").equals(grade)).count();
    List<String> first =
        rows.stream()
            .filter(row -> Double.isFinite(priority(row)))
            .map(row -> row.text("input"))
            .distinct()
            .limit(NAMED)
            .toList();
    return "Of the inputs, %d are measured, %d borrowed and %d assumed."
            .formatted(count.apply("measured"), count.apply("borrowed"), count.apply("assumed"))
        + (first.isEmpty() ? "" : " Replace these first: " + String.join(", ", first) + ".");
  }

  Optional<Section> section() {
    List<List<Object>> cells =
        rows().stream()
            .map(
                row ->
                    List.<Object>of(
                        result.catalogue().regionName(row.text("region")),
                        row.text("input"),
                        row.text("grade"),
                        row.text("basis")))
            .toList();
    return cells.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Section.of(
                "What the inputs rest on",
                Text.of(
                    "A measured input is the region's own record. A borrowed one is that of another"
                        + " place, and an assumed one has no record behind it that fits. Those that"
                        + " most need replacing come first."),
                new PageTable(
                    "Grades of the inputs", List.of("Region", "Input", "Grade", "Basis"), cells)));
  }

  private List<Row> rows() {
    return result.inputRows(CaseTable.GRADES.file()).stream()
        .filter(
            row ->
                result.region().isEmpty()
                    || List.of("*", Names.fold(result.region().get().id()))
                        .contains(Names.fold(row.text("region"))))
        .sorted(Comparator.comparingDouble(InputGrades::priority))
        .toList();
  }

  private static double priority(Row row) {
    return row.values().containsKey("priority")
        ? Double.parseDouble(row.text("priority"))
        : Double.POSITIVE_INFINITY;
  }
}
