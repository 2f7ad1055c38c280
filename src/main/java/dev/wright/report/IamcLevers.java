package dev.wright.report;

import dev.wright.report.Catalogue.Technology;
import dev.wright.results.ResultTable;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * The IAMC variables of carbon prices, trade, made fuels and subsidies, each only where it is used.
 *
 * @param standard whether the table takes only the standard's variables
 */
record IamcLevers(StoredResult result, IamcTable table, boolean standard) {
  private static final String HYDROGEN = "Hydrogen";

  /** The standard's trade is net exports, so that the world's is the links' losses. */
  void quantities() {
    if (result.has(ResultTable.TRADE)) {
      for (Row row : result.rows(ResultTable.BALANCE)) {
        double exports = 0 - row.number("net_imports_twh") * Iamc.EJ_PER_TWH;
        table.sum("Trade|Secondary Energy|Electricity [Volume]", "EJ/yr", row, exports);
      }
    }
    for (Row row : result.rows(ResultTable.FUEL_MAKING)) {
      maker(row)
          .ifPresent(
              maker ->
                  made(
                      "Secondary Energy",
                      maker,
                      "EJ/yr",
                      row,
                      row.number("made_twh") * Iamc.EJ_PER_TWH));
    }
    // The standard's capacity is that to produce the fuel, not the power that it takes.
    for (Row row : result.rows(ResultTable.CAPACITY)) {
      maker(row)
          .ifPresent(
              maker -> {
                made("Capacity", maker, "GW", row, row.number("capacity_gw") * maker.efficiency());
                if (standard) {
                  double gw = row.number("new_gw") * maker.efficiency();
                  made(
                      "Capacity Additions",
                      maker,
                      "GW/yr",
                      row,
                      gw / Iamc.yearsOfAdditions(result, row));
                }
              });
    }
  }

  /** {@code factor} of {@code currency} make one of the result's own. */
  void money(String currency, double factor) {
    carbonPrice(currency + "/t CO2", factor);

    for (Row row : result.rows(ResultTable.COSTS)) {
      maker(row)
          .ifPresent(
              maker ->
                  table.mean(
                      "Capital Cost|" + fuel(maker.makes()) + "|Electricity",
                      currency + "/kW",
                      row,
                      factor * row.number("capex_per_kw") / maker.efficiency(),
                      result.totals().capacityGw(row) * maker.efficiency()));
    }
    if (standard) {
      return;
    }
    for (Row row : result.rows(ResultTable.FUELS)) {
      table.mean(
          "Price|Secondary Energy|" + fuel(row.text("fuel")),
          currency + "/MWh",
          row,
          row.number("price_per_mwh"),
          row.number("made_twh") + row.number("bought_twh"));
    }
    for (Row row : result.rows(ResultTable.SUBSIDIES)) {
      String unit = "million " + currency + "/yr";
      table.sum("Subsidies|Electricity", unit, row, row.number("public_cost_million"));
    }
  }

  private void carbonPrice(String unit, double factor) {
    List<Row> rows = result.rows(ResultTable.EMISSIONS);
    boolean implies = rows.stream().anyMatch(row -> implied(row) != 0);
    if (!implies && rows.stream().allMatch(row -> row.number("carbon_price_per_t", 0) == 0)) {
      return;
    }
    for (Row row : rows) {
      double weight =
          result
              .tables()
              .amount(ResultTable.BALANCE, "demand_twh", row.integer("year"), row.text("region"));
      double price = row.number("carbon_price_per_t") + implied(row);
      table.mean("Price|Carbon", unit, row, factor * price, weight);
      if (implies && !standard) {
        table.mean("Price|Carbon|Implied", unit, row, implied(row), weight);
      }
    }
  }

  private void made(String root, Technology maker, String unit, Row row, double value) {
    for (String level : IamcSources.levels(fuel(maker.makes()) + "|Electricity")) {
      table.sum(root + "|" + level, unit, row, value);
    }
  }

  /** The row's technology, if it makes a fuel that this table has a name for. */
  private Optional<Technology> maker(Row row) {
    return result.catalogue().makers().stream()
        .filter(each -> each.id().equals(row.text("technology")))
        .filter(each -> !standard || isStandard(each.makes()))
        .findFirst();
  }

  static boolean isStandard(String fuel) {
    return Set.of("hydrogen", "h2").contains(Names.fold(fuel));
  }

  private static String fuel(String id) {
    String name = Names.fold(id).replace('|', '/');
    return isStandard(id)
        ? HYDROGEN
        : name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  private static double implied(Row row) {
    return row.number("implied_carbon_price_per_t", 0);
  }
}
