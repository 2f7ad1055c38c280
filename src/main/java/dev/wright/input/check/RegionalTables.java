package dev.wright.input.check;

import dev.wright.input.model.TimeSeries;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.Row;
import java.util.EnumMap;
import java.util.Map;

/** The tables whose rows name one region or {@code *}, by technology, fuel or curve. */
public final class RegionalTables {
  /** The subject in a table that has none. */
  public static final String WHOLE_REGION = "";

  private final CaseTables tables;
  private final Definitions names;
  private final Map<CaseTable, RegionalRows<String>> indexed = new EnumMap<>(CaseTable.class);

  RegionalTables(CaseTables tables, Definitions names) {
    this.tables = tables;
    this.names = names;
  }

  public RegionalRows<String> rows(CaseTable table) {
    return indexed.computeIfAbsent(
        table,
        key -> new RegionalRows<>(tables.rows(table), names.regions(), row -> subject(table, row)));
  }

  TimeSeries series(CaseTable table, String region, String subject) {
    return rows(table).series(region, subject, table.schema().byYear().orElseThrow().name());
  }

  private String subject(CaseTable table, Row row) {
    return switch (table) {
      case AVAILABILITY, CAPITAL_COSTS, EXISTING -> names.technologies().of(row.text("technology"));
      case FUEL_PRICES, FUEL_DEMAND -> names.fuels().of(row.text("fuel"));
      case LOCAL_STARTS -> names.curves().of(row.text("curve"));
      default -> WHOLE_REGION;
    };
  }
}
