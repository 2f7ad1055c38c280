package dev.wright.input.lever;

import dev.wright.input.check.Ids;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Cells;
import dev.wright.table.Column;
import dev.wright.table.Names;
import dev.wright.table.Range;
import dev.wright.table.Row;
import dev.wright.table.Schema;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A technology with a global curve of its own, and every row that it needs. */
final class NewTechnology implements Lever {
  /** Columns that the form has under other words, or that a lever fills by itself. */
  private static final Set<String> NOT_ASKED =
      Set.of("technology", "name", Schema.SOURCE, Schema.NOTE);

  private final LeverForm form;
  private final String id;
  private final LeverOption area;
  private final double capacityFactor;
  private final double largestShare;
  private Row curve;
  private Row technology;

  NewTechnology(LeverForm form) {
    this.form = form;
    String name = readName(form);
    id = idOf(name);
    form.defines.add(id);
    area = form.region();
    Range percent = Range.between(0, 100);
    capacityFactor =
        form.fraction(
            LeverField.number("capacity_factor_percent", "Capacity factor", "%", percent)
                .startingAt(35));
    curve = form.rows.row(CaseTable.CURVES, "curve", id, "scope", "global");
    curve = ask(CaseTable.CURVES, curve, "start_cost_per_kw", "Capital cost today", 5000);
    curve = ask(CaseTable.CURVES, curve, "start_gw", "Built so far", 0.01);
    curve = ask(CaseTable.CURVES, curve, "learning_rate", "Learning rate", 10);
    curve = ask(CaseTable.CURVES, curve, "floor_per_kw", "Floor", 1000);
    if (curve.number("floor_per_kw") > curve.number("start_cost_per_kw")) {
      form.error("floor_per_kw", "the floor is above today's capital cost", "");
    }
    CaseTable table = CaseTable.TECHNOLOGIES;
    technology = form.rows.row(table, "technology", id, "name", name);
    technology = ask(table, technology, "lifetime_years", "Life", 25);
    technology = ask(table, technology, "fixed_om_share", "Fixed O&M", 3);
    technology = ask(table, technology, "firm_share", "Capacity credit", null);
    largestShare =
        form.fraction(
            LeverField.number("largest_share_percent", "Largest share", "%", percent)
                .optional("no limit")
                .startingAt(10));
    technology = ask(table, technology, "groups", "Groups", "emerging");
    technology = ask(table, technology, "fixed_om_per_kw_year", "Fixed O&M per kW", null);
    for (String column : table.schema().names()) {
      boolean asked = form.fields.stream().anyMatch(field -> field.key().startsWith(column));
      if (!asked && !NOT_ASKED.contains(column)) {
        String label = Names.inWords(column.replaceFirst("_(per_\\w+|gw|years)$", ""));
        technology = ask(table, technology, column, label, null);
      }
    }
  }

  /** A name that makes an id which no technology, group or curve has. */
  static String readName(LeverForm form) {
    String name = form.text(LeverField.of(LeverField.Type.TEXT, "name", "Name"));
    boolean taken =
        Stream.concat(
                form.now.subjects().stream().flatMap(one -> Stream.of(one.value(), one.name())),
                form.now.ids(CaseTable.CURVES).stream())
            .anyMatch(other -> idOf(other).equals(idOf(name)));
    if (!name.isEmpty() && (idOf(name).isEmpty() || name.length() > Cells.MAX_NAME_LENGTH)) {
      form.error("name", "a name needs a letter or a digit, and must be short", "");
    } else if (!name.isEmpty() && taken) {
      form.error("name", "the case has a technology, group or curve of this name already", "");
    }
    return name;
  }

  /** Such as {@code tidal_kite} for "Tidal kite". */
  static String idOf(String name) {
    return Names.fold(name).replaceAll("[^\\p{L}\\p{N}]+", "_").replaceAll("^_|_$", "");
  }

  /** Asks for a column as its table describes it, with a fraction as a percentage. */
  private Row ask(CaseTable table, Row row, String name, String label, @Nullable Object initial) {
    Column column = table.schema().column(name);
    Range range = column.range();
    boolean percent = column.isNumber() && range.high() == 1;
    LeverField field =
        !column.isNumber()
            ? LeverField.of(LeverField.Type.TEXT, name, label)
            : percent
                ? LeverField.number(
                    name + "_percent",
                    label,
                    "%",
                    new Range(100 * range.low(), range.lowOpen(), 100, range.highOpen()))
                : LeverField.number(
                    name, label, column.unit().replace("currency", form.now.currency()), range);
    String blank = percent && column.blank().equals("1") ? "100" : column.blank().replace("`", "");
    field = (column.needed() ? field : field.optional(blank)).startingAt(initial);
    Object value =
        !column.isNumber() ? form.text(field) : percent ? form.fraction(field) : form.number(field);
    return form.rows.copy(table, row, name, value);
  }

  @Override
  public void apply() {
    List<String> regions = form.now.isEverything(area) ? List.of(Ids.EACH) : area.members();
    form.now.add(CaseTable.TECHNOLOGIES, List.of(technology));
    form.now.add(CaseTable.CURVES, List.of(curve));
    form.now.add(
        CaseTable.COMPONENTS,
        List.of(form.rows.row(CaseTable.COMPONENTS, "technology", id, "curve", id, "weight", 1)));
    addInEach(regions, CaseTable.AVAILABILITY, "slice", Ids.EACH, "availability", capacityFactor);
    if (!Double.isNaN(largestShare)) {
      int year = form.now.firstYear();
      addInEach(
          regions, CaseTable.LIMITS, "limit", "max_share", "year", year, "value", largestShare);
    }
  }

  private void addInEach(List<String> regions, CaseTable table, Object... cells) {
    Row row = form.rows.row(table, cells).with("technology", id);
    form.now.add(table, regions.stream().map(region -> row.with("region", region)).toList());
  }

  @Override
  public PresentValue present() {
    return PresentValue.of("", List.of());
  }
}
