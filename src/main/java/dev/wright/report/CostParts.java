package dev.wright.report;

import dev.wright.page.Series;
import java.util.List;
import java.util.Map;

/** The parts of the total cost, as the charts name and colour them. */
final class CostParts {
  private record Look(String name, String colour) {
    Look(String name, int colour) {
      this(name, Series.PALETTE.get(colour));
    }
  }

  private static final Map<String, Look> LOOKS =
      Map.ofEntries(
          Map.entry("capital", new Look("Capital, not learning", 0)),
          Map.entry("learning_capital", new Look("Capital, learning", 5)),
          Map.entry("fixed_om", new Look("Fixed O&M", 2)),
          Map.entry("variable_om", new Look("Variable O&M", 8)),
          Map.entry("fuel", new Look("Fuel", 1)),
          Map.entry("carbon", new Look("Carbon", 6)),
          Map.entry("penalty", new Look("Build penalty", 4)),
          Map.entry("unserved", new Look("Unserved energy", 3)),
          Map.entry("innovation", new Look("Innovation", 7)),
          Map.entry("finance", new Look("Finance term", "#12344f")),
          Map.entry("links", new Look("Links", "#f2c80f")),
          Map.entry("excess", new Look("Soft constraints", "#8f1d4f")),
          Map.entry("adjustment", new Look("Adjustment costs", "#5b3a8c")),
          Map.entry("grid", new Look("Grid", "#7a6a3a")),
          Map.entry("subsidy", new Look("Subsidies", "#9fb0bf")));

  private CostParts() {}

  static List<Map<String, Object>> forPage(Summary summary) {
    return summary
        .json()
        .path("cost_parts_million")
        .propertyStream()
        .map(
            part -> {
              Look look = LOOKS.getOrDefault(part.getKey(), new Look(part.getKey(), 9));
              return Map.<String, Object>of(
                  "id", part.getKey(),
                  "name", look.name(),
                  "colour", look.colour(),
                  "million", part.getValue().asDouble());
            })
        .toList();
  }
}
