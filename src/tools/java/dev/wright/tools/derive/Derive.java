package dev.wright.tools.derive;

import dev.wright.table.InputException;
import dev.wright.table.Row;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/** Rebuilds the world case's derived tables. Nothing is written unless all can be worked out. */
public final class Derive {
  private Derive() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 1 || arguments.length > 2 || arguments[0].startsWith("-")) {
      System.err.println("Usage: src/tools/derive SOURCES [RESULT_DIR]");
      System.err.println(
          "With a result of the base case, it also rewrites data/reference_prices.csv.");
      System.exit(2);
    }
    try {
      var evidence = new Evidence(Path.of(arguments[0]), Path.of(""));
      var tables = tables(evidence);
      if (arguments.length == 2) {
        Facts learning = Facts.read(Path.of(arguments[1], "learning.csv"));
        tables.put("data/reference_prices", CostOfCapital.referencePrices(evidence, learning));
      }
      for (var table : tables.entrySet()) {
        table.getValue().write(Path.of(table.getKey() + ".csv"));
      }
      System.out.println("Wrote " + tables.size() + " tables.");
    } catch (InputException e) {
      System.err.println(e.getMessage());
      System.exit(2);
    }
  }

  private static Map<String, DerivedTable> tables(Evidence evidence) {
    var history = new History(evidence);
    var yields = new Yields(evidence, history);
    var fleets = new Fleets(evidence, history, yields);
    var costs = new ObservedCosts(evidence, fleets);
    var curves = new CurveAnchors(evidence, history, fleets, costs);
    var links = new Interconnectors(evidence);
    var tables = new TreeMap<String, DerivedTable>();
    tables.put("data/curves", curves.curves());
    tables.put("data/outside_experience", curves.vehicles());
    tables.put("regions/curves", curves.localStarts());
    tables.put("regions/existing", fleets.existing());
    tables.put("regions/capital_costs", new CapitalCosts(evidence, yields, costs, curves).table());
    tables.put("regions/finance", CostOfCapital.table(evidence, yields));
    tables.put("regions/links", links.table(""));
    tables.put("model/scenarios/interconnected/links", links.table("interconnected"));
    for (Row outlook : evidence.assumed("outlooks").rows()) {
      boolean base = !outlook.has("scenario");
      String folder = base ? "regions/" : "model/scenarios/" + outlook.text("scenario") + "/";
      var demand = new DemandPaths(evidence, history, outlook);
      tables.put(folder + "demand", demand.electricity());
      tables.put(folder + "fuel_demand", demand.hydrogen());
      tables.put(folder + "fuel_prices", new FuelPrices(evidence, outlook).table());
      tables.put(folder + "carbon_prices", new CarbonPrices(evidence, outlook).table());
      var limits = new LimitRows();
      if (base) {
        new CommittedBuilding(evidence, fleets, yields).limit(limits);
        new FleetUse(evidence, history, fleets, yields).limit(limits);
        new PaceTiers(evidence, fleets, yields, demand).limit(limits);
        new ResourceLimits(evidence, fleets, yields, demand).limit(limits);
        new BiomassSupply(evidence, history, demand).limit(limits);
        WaveInputs.limit(evidence, limits);
        limits.addAssumed(evidence.assumed("limits"));
      }
      limits.addAssumed(evidence.assumed("targets").where("ambition", outlook.text("ambition")));
      tables.put(folder + (base ? "limits" : "targets"), limits.table);
    }
    tables.putAll(new SliceShapes(evidence, yields.all()).tables());
    return tables;
  }
}
