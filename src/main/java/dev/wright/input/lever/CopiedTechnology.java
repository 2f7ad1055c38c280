package dev.wright.input.lever;

import dev.wright.input.read.CaseTable;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every row that names a technology, under a new name, but for its fleet and its targets. */
final class CopiedTechnology implements Lever {
  private final LeverForm form;
  private final String name;
  private final String id;
  private final String original;

  /** The new id of each curve that is copied too, by its folded old one. */
  private final Map<String, String> curves = new LinkedHashMap<>();

  CopiedTechnology(LeverForm form) {
    this.form = form;
    name = NewTechnology.readName(form);
    id = NewTechnology.idOf(name);
    List<LeverOption> technologies =
        form.now.rows(CaseTable.TECHNOLOGIES).stream()
            .map(
                row ->
                    LeverOption.of(
                        row.text("technology"), row.text(row.has("name") ? "name" : "technology")))
            .toList();
    String suggested =
        LeverOption.find(form.now.subjects(), form.suggestion(LeverForm.TECHNOLOGY))
            .flatMap(subject -> subject.members().stream().findFirst())
            .orElse(null);
    LeverField field = LeverField.of(LeverField.Type.CHOICE, "original", "A copy of");
    original = form.choice(field.among(technologies).startingAt(suggested)).value();
    List<LeverOption> ways =
        List.of(
            LeverOption.of("own", "Copies of its own"), LeverOption.of("shared", "The original's"));
    LeverField learning = LeverField.of(LeverField.Type.CHOICE, "curves", "Learning curves");
    if (form.choice(learning.among(ways).optional("own")).equals(ways.get(0))) {
      List<Row> components = form.now.rows(CaseTable.COMPONENTS, "technology", original);
      for (Row row : components) {
        String curve = row.text("curve");
        curves.put(Names.fold(curve), components.size() == 1 ? id : id + "_" + curve);
      }
    }
    form.defines.add(id);
    form.defines.addAll(curves.values());
    if (form.now.ids(CaseTable.CURVES).stream()
        .anyMatch(curve -> !curve.equals(id) && curves.containsValue(curve))) {
      form.error("name", "the case has a curve of the name that this copy's would get", "");
    }
  }

  @Override
  public void apply() {
    for (CaseTable table : CaseTable.values()) {
      List<String> columns = table.schema().names();
      boolean ofTechnology = columns.contains("technology");
      if (table != CaseTable.EXISTING && (ofTechnology || columns.contains("curve"))) {
        form.now.add(
            table,
            form.now.rows(table).stream()
                .filter(row -> ofTechnology ? isCopied(table, row) : newCurve(row) != null)
                .map(row -> copy(table, row))
                .toList());
      }
    }
  }

  private boolean isCopied(CaseTable table, Row row) {
    return LeverCase.names(row, "technology", original)
        && !(table == CaseTable.LIMITS && row.text("limit").startsWith("min_"));
  }

  private @Nullable String newCurve(Row row) {
    return curves.get(Names.fold(row.text("curve")));
  }

  private Row copy(CaseTable table, Row row) {
    List<String> columns = table.schema().names();
    Row copy =
        table == CaseTable.TECHNOLOGIES
            ? form.rows.copy(
                table, row, "name", name, "family", "", "colour", "", "iamc_variable", "")
            : form.rows.copy(table, row);
    if (columns.contains("curve") && newCurve(row) != null) {
      copy = copy.with("curve", newCurve(row));
    }
    return columns.contains("technology") ? copy.with("technology", id) : copy;
  }

  @Override
  public PresentValue present() {
    return PresentValue.of("", List.of());
  }
}
