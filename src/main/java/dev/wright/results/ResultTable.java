package dev.wright.results;

import dev.wright.files.Bundle;
import dev.wright.table.Column;
import dev.wright.table.Range;
import dev.wright.table.Schema;
import java.util.List;
import java.util.Locale;
import org.apache.commons.csv.CSVRecord;

/** The tables of a result. Writers, readers, the workbook and the reference follow tables.csv. */
// Schemas are immutable, though Error Prone cannot see that.
@SuppressWarnings("ImmutableEnumChecker")
public enum ResultTable {
  CAPACITY,
  GENERATION,
  STORAGE,
  CURTAILMENT,
  BALANCE,
  DISPATCH,
  PRICES,
  COSTS,
  VALUE,
  LEARNING,
  STEPS,
  EMISSIONS,
  SYSTEM_COSTS,
  BINDING,
  LIMITED,
  BUDGETS,
  EXCESS,
  RETIREMENT,
  SUBSIDIES,
  LINKS,
  TRADE,
  FLOWS,
  FUELS,
  FUEL_MAKING,
  LEARNING_INVESTMENT,
  ALTERNATIVES,
  NOISE,
  PROGRESS;

  /** Which results have a table's file. */
  public enum Presence {
    ALWAYS,
    /** An older result lacks it, so that its figures are unknown. */
    NEWER,
    /** Only a run that gives it rows has it. In any other, its quantities are zero. */
    WHERE_USED
  }

  private final Presence presence;
  private final String meaning;
  private final List<Column> columns;
  private final Schema schema;

  ResultTable() {
    List<CSVRecord> rows =
        Declared.ROWS.stream().filter(row -> row.get("table").equals(title())).toList();
    presence = Presence.valueOf(rows.get(0).get("type").toUpperCase(Locale.ROOT));
    meaning = rows.get(0).get("meaning");
    columns = rows.stream().skip(1).map(ResultTable::column).toList();
    schema = Schema.of(columns).ignoringOtherColumns();
  }

  private static final class Declared {
    static final List<CSVRecord> ROWS = Bundle.records(ResultTable.class, "tables.csv");
  }

  private static Column column(CSVRecord row) {
    String name = row.get("column");
    Column column =
        switch (row.get("type").replace("optional ", "")) {
          case "name" -> Column.name(name);
          case "year" -> Column.year(name);
          case "integer" -> Column.integer(name, Range.ANY);
          case "number" -> Column.number(name, Range.ANY);
          default -> throw new IllegalStateException("Unknown type in " + row);
        };
    column = column.in(row.get("unit")).means(row.get("meaning"));
    return row.get("type").startsWith("optional") ? column.optional() : column;
  }

  public Presence presence() {
    return presence;
  }

  /** The file's name without its extension. */
  public String title() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String file() {
    return title() + ".csv";
  }

  public String meaning() {
    return meaning;
  }

  public List<Column> columns() {
    return columns;
  }

  public List<String> header() {
    return columns().stream().map(Column::name).toList();
  }

  public Schema schema() {
    return schema;
  }
}
