package dev.wright.country;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.wright.input.patch.ScenarioChain;
import dev.wright.table.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The scenarios and solver configs that come with some countries' case. */
record CountryScenarios(CountryTables tables, Path dir) {
  /** The world's that name no region, and so suit any case made from it. */
  private static final List<String> COPIED =
      List.of("quick", "market", "no-penalty", "no-learning");

  /** The labels of the limits in which outlooks differ. */
  private static final List<String> POLICIES =
      List.of(
          "target",
          "programme",
          "coal pledge",
          "net zero",
          "gas supply 1",
          "gas supply 2",
          "gas supply 3");

  // The world's learning is given, so the search and the bound have little left to find.
  private static final int SEARCH_ROUNDS = 8;
  private static final int BOUND_SOLVES = 2;

  void write() throws IOException {
    Path world = tables.atlas.world();
    Files.createDirectories(dir.resolve(ScenarioChain.FOLDER));
    for (String name : COPIED) {
      Files.copy(world.resolve(file(name)), dir.resolve(file(name)));
    }
    ObjectNode solver = Json.read(world.resolve("solver-configs/default.json")).node().deepCopy();
    Json.write(
        Files.createDirectories(dir.resolve("solver-configs")).resolve("default.json"),
        solver.put("search_rounds", SEARCH_ROUNDS).put("bound_solves", BOUND_SOLVES));
    for (String outlook : WorldExperience.OUTLOOKS) {
      ObjectNode abroad =
          Json.object()
              .put(
                  "description",
                  "The rest of the world builds as under "
                      + outlook
                      + ". Nothing changes at home.");
      replace(
          abroad,
          "world-" + outlook,
          "data/outside_experience",
          tables.experience(WorldExperience.of(tables.atlas, outlook)));
      Json.write(dir.resolve(file("world-" + outlook)), abroad);
    }
    for (String outlook : WorldExperience.OUTLOOKS.subList(1, WorldExperience.OUTLOOKS.size())) {
      outlook(outlook);
    }
  }

  private void outlook(String name) throws IOException {
    ObjectNode scenario = Json.object();
    scenario.set(
        "description",
        Json.read(tables.atlas.world().resolve(file(name))).node().path("description"));
    scenario.put("extends", "world-" + name);
    for (String table : List.of("demand", "fuel_demand", "carbon_prices")) {
      replace(
          scenario,
          name,
          "regions/" + table,
          tables.atlas.of(tables.countries, name + "/" + table));
    }
    replace(
        scenario,
        name,
        "regions/fuel_prices",
        tables.borrowed(ScenarioChain.FOLDER + "/" + name + "/fuel_prices", "fuel"));
    ObjectNode removal = patch(scenario, "regions/limits");
    POLICIES.forEach(removal.putObject("where").putArray("label")::add);
    removal.put("remove", true).put("if_any", true);
    TextTable targets = tables.atlas.of(tables.countries, name + "/targets");
    if (!targets.lines().isEmpty()) {
      targets.write(dir.resolve(ScenarioChain.FOLDER + "/" + name + "/targets.csv"));
      patch(scenario, "regions/limits").put("add", name + "/targets.csv");
    }
    Json.write(dir.resolve(file(name)), scenario);
  }

  private void replace(ObjectNode scenario, String name, String table, TextTable rows)
      throws IOException {
    String file = name + table.substring(table.indexOf('/')) + ".csv";
    if (rows.lines().isEmpty()) {
      patch(scenario, table).putArray("replace");
    } else {
      rows.write(dir.resolve(ScenarioChain.FOLDER + "/" + file));
      patch(scenario, table).put("replace", file);
    }
  }

  private static ObjectNode patch(ObjectNode scenario, String table) {
    return scenario.withArray("/patches").addObject().put("table", table + ".csv");
  }

  private static String file(String scenario) {
    return ScenarioChain.FOLDER + "/" + scenario + ".json";
  }
}
