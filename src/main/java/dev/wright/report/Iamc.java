package dev.wright.report;

import dev.wright.input.check.IamcNameCheck;
import dev.wright.report.Catalogue.Technology;
import dev.wright.results.ResultTable;
import dev.wright.table.Names;
import dev.wright.table.Row;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A result as variables of the Integrated Assessment Modeling Consortium: once in the case's own
 * names and money, and once in only those of IAMconsortium/common-definitions.
 */
final class Iamc {
  static final double EJ_PER_TWH = 0.0036;
  private static final double GJ_PER_MWH = 3.6;

  /** The unit of a sum of money, and how many of it make one of the result's own. */
  private record Unit(String name, double factor) {}

  private final StoredResult result;
  private final IamcTable table;

  /** The variable after Electricity| of each technology that the file has, by its id. */
  private final Map<String, String> generators = new HashMap<>();

  private final Map<String, String> stores = new HashMap<>();

  private Iamc(StoredResult result) {
    this.result = result;
    this.table = new IamcTable(result);
  }

  /** Adds iamc.csv and iamc-standard.csv to the result's folder. */
  static void write(StoredResult result) throws IOException {
    new Iamc(result).own().write(result.folder().resolve("iamc.csv"));
    new Iamc(result).standard().write(result.folder().resolve("iamc-standard.csv"));
  }

  /** What a reader of the two files could not tell from them. */
  static List<String> notes(StoredResult result) {
    List<String> notes = new ArrayList<>();
    Summary summary = result.summary();
    if (Currency.named(summary.currency()).isEmpty()) {
      notes.add(
          "iamc-standard.csv leaves out money, as %s cannot be converted to USD_2010."
                  .formatted(summary.currency())
              + " That needs USD, EUR, GBP, AUD or CNY and a recent year, as in EUR2020.");
    }
    List<String> others =
        result.catalogue().technologies().stream()
            .filter(each -> each.isGenerator() && !each.iamcVariable().equals(IamcSources.OTHER))
            .filter(each -> IamcSources.standard(each.iamcVariable()).equals(IamcSources.OTHER))
            .map(Technology::name)
            .toList();
    if (!others.isEmpty()) {
      notes.add(
          "iamc-standard.csv counts %s as Other. To change that, give a standard source, such as"
                  .formatted(Names.list(others))
              + " Wind|Offshore, as iamc_variable in technologies.csv.");
    }
    List<String> unnamed =
        result.catalogue().makers().stream()
            .filter(each -> !IamcLevers.isStandard(each.makes()))
            .map(Technology::name)
            .toList();
    if (!unnamed.isEmpty()) {
      notes.add(
          "iamc-standard.csv leaves out %s: the only made fuel that it has is hydrogen."
              .formatted(Names.list(unnamed)));
    }
    if (IamcNameCheck.readsAsMissing(summary.label())) {
      notes.add(
          "pyam reads the scenario's name, %s, as an empty cell. Rename it to load the IAMC files."
              .formatted(summary.label()));
    }
    return notes;
  }

  private IamcTable own() {
    List<Technology> technologies = result.catalogue().technologies();
    result.catalogue().generators().forEach(each -> generators.put(each.id(), each.iamcVariable()));
    for (Technology store : technologies.stream().filter(Technology::store).toList()) {
      // A store under a generator's heading, such as Hydro|Pumped, would count in that total.
      String heading = IamcSources.levels(store.iamcVariable()).get(0);
      boolean shared =
          generators.values().stream().anyMatch(name -> IamcSources.levels(name).contains(heading));
      stores.put(store.id(), (shared ? "Storage|" : "") + store.iamcVariable());
    }
    quantities();
    String currency = result.summary().currency();
    money(new Unit(currency + "/kW", 1), new Unit(currency + "/MWh", 1));
    for (Row row : result.rows(ResultTable.RETIREMENT)) {
      sum("Capacity Closed Early|Electricity", "GW", row, row.number("closed_gw"));
    }
    IamcLevers levers = new IamcLevers(result, table, false);
    levers.quantities();
    levers.money(currency, 1);
    return table;
  }

  private IamcTable standard() {
    result
        .catalogue()
        .generators()
        .forEach(each -> generators.put(each.id(), IamcSources.standard(each.iamcVariable())));
    quantities();
    additions();
    IamcLevers levers = new IamcLevers(result, table, true);
    levers.quantities();
    Currency.named(result.summary().currency())
        .map(currency -> currency.in(Currency.USD_2010))
        .ifPresent(
            usd -> {
              money(new Unit("USD_2010/kW", usd), new Unit("USD_2010/GJ", usd / GJ_PER_MWH));
              levers.money("USD_2010", usd);
            });
    return table;
  }

  private void quantities() {
    for (Row row : result.rows(ResultTable.CAPACITY)) {
      sum("Capacity|Electricity", "GW", row, row.number("capacity_gw"));
    }
    for (Row row : result.rows(ResultTable.GENERATION)) {
      sum("Secondary Energy|Electricity", "EJ/yr", row, row.number("generation_twh") * EJ_PER_TWH);
    }
    for (Row row : result.rows(ResultTable.EMISSIONS)) {
      table.sum(
          "Emissions|CO2|Energy|Supply|Electricity", "Mt CO2/yr", row, row.number("emissions_mt"));
    }
  }

  private void additions() {
    for (Row row : result.rows(ResultTable.CAPACITY)) {
      sum(
          "Capacity Additions|Electricity",
          "GW/yr",
          row,
          row.number("new_gw") / yearsOfAdditions(result, row));
    }
  }

  /** The standard spreads builds over the years since the last period; the first takes its own. */
  static int yearsOfAdditions(StoredResult result, Row row) {
    List<Integer> years = result.summary().years();
    int p = years.indexOf(row.integer("year"));
    return p > 0 ? years.get(p) - years.get(p - 1) : result.summary().spans().get(0);
  }

  private void money(Unit capital, Unit price) {

    for (Row row : result.rows(ResultTable.COSTS)) {
      source(row)
          .ifPresent(
              source ->
                  table.mean(
                      "Capital Cost|Electricity|" + source,
                      capital.name(),
                      row,
                      row.number("capex_per_kw") * capital.factor(),
                      result.totals().capacityGw(row)));
    }
    for (Row row : result.rows(ResultTable.BALANCE)) {
      table.mean(
          "Price|Secondary Energy|Electricity",
          price.name(),
          row,
          row.number("price_per_mwh") * price.factor(),
          row.number("demand_twh"));
    }
  }

  /** Solar|PV counts towards Solar, and as it is a generator, towards the whole. */
  private void sum(String root, String unit, Row row, double value) {
    if (generators.containsKey(row.text("technology"))) {
      table.sum(root, unit, row, value);
    }
    for (String level : source(row).map(IamcSources::levels).orElse(List.of())) {
      table.sum(root + "|" + level, unit, row, value);
    }
  }

  private Optional<String> source(Row row) {
    String id = row.text("technology");
    return Optional.ofNullable(generators.getOrDefault(id, stores.get(id)));
  }
}
