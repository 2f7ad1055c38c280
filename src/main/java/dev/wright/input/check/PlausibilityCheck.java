package dev.wright.input.check;

import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.read.CaseTable;
import dev.wright.input.read.CaseTables;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Problems;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Warns of what is valid in a case but unlikely to be meant. */
final class PlausibilityCheck {
  private final Case input;
  private final JsonValue json;
  private final CaseTables tables;
  private final Definitions names;
  private final Problems problems;

  PlausibilityCheck(
      Case input, JsonValue json, CaseTables tables, Definitions names, Problems problems) {
    this.input = input;
    this.json = json;
    this.tables = tables;
    this.names = names;
    this.problems = problems;
  }

  void raise() {
    settings();
    technologies();
    IamcNameCheck.check(names.regions().rows(), problems);
    new UnitCheck(input, tables, names, problems).raise();
  }

  private void settings() {
    Settings settings = input.settings();
    if (settings.discountRate() > 0.3) {
      doubt(json.get("discount_rate"), settings.discountRate());
    }
    if (settings.reserveMargin().orElse(0) >= 1) {
      doubt(json.get("reserve_margin"), settings.reserveMargin().orElse(0));
    }
    for (int i = 0; i < settings.penalty().size(); i++) {
      if (settings.penalty().get(i).premium() >= 3) {
        doubt(
            json.get("penalty").items().get(i).get("premium"), settings.penalty().get(i).premium());
      }
    }
    if (settings.buildRate().filter(rate -> rate.maxGrowth() >= 10).isPresent()) {
      problems.warn(
          json.get("build_rate")
              .get("max_growth")
              .problem(
                  "unusually high",
                  "It is a factor, not a percentage: for 55% a year write 1.55."));
    }
    if (settings.reserveMargin().isPresent()
        && input.technologies().stream().allMatch(technology -> technology.firmShare() == 0)) {
      problems.warn(
          json.get("reserve_margin")
              .problem(
                  "no technology counts towards it",
                  "Fill in firm_share in " + CaseTable.TECHNOLOGIES.file() + "."));
    }
  }

  private void doubt(JsonValue value, double fraction) {
    problems.warn(
        value.problem(
            "unusually high: it means " + Numbers.brief(fraction * 100) + "%",
            "Check the unit: rates and shares are fractions."));
  }

  private void technologies() {
    Map<String, List<String>> uncosted = new HashMap<>();
    for (Region region : input.regions()) {
      for (Plant plant : region.plants()) {
        List<String> regions =
            uncosted.computeIfAbsent(plant.technology().id(), id -> new ArrayList<>());
        if (plant.capexPerKw().points().isEmpty()
            && plant.technology().fixedOmPerKwYear() == 0
            && !isCapped(region, plant)) {
          regions.add(region.id());
        }
      }
    }
    for (Curve curve : input.curves()) {
      for (Curve.Component component : curve.components()) {
        uncosted.replace(component.technology().id(), List.of());
      }
    }
    for (Row row : names.technologies().rows()) {
      List<String> regions = uncosted.get(row.text("technology"));
      if (regions == null) {
        problems.warn(
            row.problem(
                "technology",
                "exists in no region",
                "Give it rows in " + CaseTable.AVAILABILITY.file() + "."));
      } else if (!regions.isEmpty()) {
        problems.warn(
            row.problem(
                "technology",
                "has no capital cost, so it is free to build in " + Names.list(regions),
                "Give it a row in %s (0 if that is meant) or %s."
                    .formatted(CaseTable.CAPITAL_COSTS.file(), CaseTable.COMPONENTS.file())));
      }
    }
  }

  private static boolean isCapped(Region region, Plant plant) {
    return region.limits().stream()
        .filter(
            limit ->
                limit.kind().equals("max_build_gw_per_year") && limit.covers(plant.technology()))
        .anyMatch(limit -> limit.value().points().stream().allMatch(point -> point.value() == 0));
  }
}
