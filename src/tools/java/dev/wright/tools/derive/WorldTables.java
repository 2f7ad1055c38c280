package dev.wright.tools.derive;

import dev.wright.input.CaseFiles;
import dev.wright.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Every derived table of the world, its outlooks and its forecasts, by its path in the case. */
record WorldTables(Evidence evidence, History history, Yields yields, Fleets fleets) {
  private static final String SUBSIDIES = "regions/subsidies";

  WaveSlices waveSlices() {
    return new WaveSlices(evidence, new WaveResource(evidence).yields());
  }

  /**
   * Solves a case that has the other tables, and adds the support that the latest building implies.
   */
  void addSupport(Path caseDir) throws IOException {
    DerivedTable subsidies = payments();

    new RevealedSupport(
            evidence,
            Evidence.FIRST_FREE,
            RevealedSupport.TODAY,
            (region, subject) -> fleets.sum(region, subject, Fleets.Fleet::built2026Gw))
        .addTo(subsidies, CaseFiles.read(caseDir, "current-policies"));
    subsidies.write(caseDir.resolve(SUBSIDIES + ".csv"));
    for (ForecastCase forecast : forecasts()) {

      DerivedTable own = RevealedSupport.payments(List.of(), List.of());
      forecast.support().addTo(own, CaseFiles.read(caseDir, forecast.scenario()));
      own.write(caseDir.resolve(folder(forecast.scenario()) + "subsidies.csv"));
    }
  }

  private DerivedTable payments() {
    return RevealedSupport.payments(evidence.assumed("subsidies").rows(), evidence.regions());
  }

  private List<ForecastCase> forecasts() {
    return evidence.assumed("forecasts").rows().stream()
        .map(row -> new ForecastCase(evidence, history, fleets, yields, Facts.year(row, "year")))
        .toList();
  }

  private static String folder(String scenario) {
    return "model/scenarios/" + scenario + "/";
  }

  Map<String, DerivedTable> tables(Facts prices, String priceColumn) {
    var costs = new ObservedCosts(evidence, fleets);
    var curves = new CurveAnchors(evidence, history, fleets, costs);
    var links = new Interconnectors(evidence);
    var tables = new TreeMap<String, DerivedTable>();
    tables.put("data/curves", curves.curves());
    tables.put("data/outside_experience", curves.vehicles());
    tables.put(
        "data/reference_prices",
        CostOfCapital.referencePrices(evidence, curves, prices, priceColumn));
    tables.put("regions/curves", curves.localStarts());
    tables.put("regions/existing", fleets.existing());
    tables.put("regions/capital_costs", new CapitalCosts(evidence, yields, costs, curves).table());
    tables.put("regions/finance", CostOfCapital.table(evidence, yields));
    tables.put(
        "regions/adjustment",
        new AdjustmentEstimates(evidence, yields, Evidence.START).table(Evidence.FIRST_FREE));
    tables.put(SUBSIDIES, payments());
    tables.put("regions/links", links.table(""));
    tables.put("model/scenarios/interconnected/links", links.table("interconnected"));
    for (Row outlook : evidence.assumed("outlooks").rows()) {
      boolean base = !outlook.has("scenario");
      String folder = base ? "regions/" : folder(outlook.text("scenario"));
      var demand = new DemandPaths(evidence, history, outlook);
      tables.put(folder + "demand", demand.electricity());
      tables.put(folder + "fuel_demand", demand.hydrogen());
      tables.put(
          folder + "fuel_prices", new FuelPrices(evidence, Facts.list(outlook, "prices")).table());
      tables.put(folder + "carbon_prices", new CarbonPrices(evidence, outlook).table());
      var limits = new LimitRows();
      if (base) {
        new CommittedBuilding(evidence, fleets, yields).limit(limits);
        new FleetUse(evidence, history, fleets, yields).limit(limits);
        new GasSupply(evidence, history, outlook).limit(limits);
        var resources = new ResourceLimits(evidence, fleets, yields, demand);
        var biomass = new BiomassSupply(evidence, history, demand);
        resources.limit(limits);
        biomass.limit(limits);
        for (ForecastCase forecast : forecasts()) {
          forecast
              .tables(resources, biomass)
              .forEach((name, table) -> tables.put(folder(forecast.scenario()) + name, table));
          tables.put(
              folder(forecast.scenario()) + "subsidies",
              RevealedSupport.payments(List.of(), List.of()));
        }
        new WaveResource(evidence).limit(limits);
        new Tides(evidence).limit(limits, "EUW");
        limits.addAssumed(evidence.assumed("limits"));
      }
      new NationalPolicies(evidence, fleets, demand, outlook).limit(limits);
      tables.put(folder + (base ? "limits" : "targets"), limits.table);
    }

    tables.putAll(WorldSlices.wholeYear(waveSlices().forSlicing(yields.all())));
    return tables;
  }
}
