package dev.wright.input.lint;

import dev.wright.input.model.Curve;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.model.Technology;
import dev.wright.input.read.CaseTable;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Technologies that cannot be used or cost nothing, and their columns that cannot act. */
final class TechnologyLint {
  private final LintScope scope;
  private final Settings settings;

  TechnologyLint(LintScope scope) {
    this.scope = scope;
    settings = scope.input.settings();
  }

  void raise() {
    for (int i = 0; i < scope.input.technologies().size(); i++) {
      Technology technology = scope.input.technologies().get(i);
      Row row = scope.names.technologies().rows().get(i);
      if (scope.existsAnywhere(technology)) {
        rules(technology, row);
        kind(technology, row);
        plants(technology, row);
      } else {
        scope.warn(
            row,
            "technology",
            "exists in no region, so no row that names it has any effect",
            "Give it rows in " + scope.name(CaseTable.AVAILABILITY) + ".");
      }
    }
  }

  private void rules(Technology technology, Row row) {
    if (settings.buildRate().isEmpty()) {
      lacksRule(row, "free_below_gw", "build_rate");
    } else if (row.number("free_below_gw") == 0
        && scope
            .plants()
            .noneMatch(
                plant ->
                    plant.technology().id().equals(technology.id())
                        && !plant.existingGw().isEmpty())) {
      scope.warn(
          row,
          "free_below_gw",
          "it has no fleet and nothing grows from 0, so it can never be built",
          "Leave it blank to use the setting.");
    }
    // It is also the base of adjustment costs.
    boolean adjusts =
        scope
            .plants()
            .anyMatch(
                plant ->
                    plant.technology().id().equals(technology.id())
                        && plant.adjustment().isPresent());
    if (!adjusts && settings.penalty().isEmpty()) {
      lacksRule(row, "penalty_base_per_kw", "penalty");
    } else if (!adjusts && row.has("penalty_base_per_kw") && !technology.isGenerator()) {
      scope.warn(
          row,
          "penalty_base_per_kw",
          "has no effect, as only generators pay the penalty",
          "Leave it blank.");
    }
    // Tables often come with firm shares that are not needed; a change to one is meant to act.
    if (scope.isPatched(row, "firm_share")
        && !row.place("firm_share").equals(row.place())
        && scope.input.regions().stream().allMatch(region -> region.reserveMargin().isEmpty())) {
      lacksRule(row, "firm_share", "reserve_margin");
    } else if (scope.isPatched(row, "firm_share")
        && !row.place("firm_share").equals(row.place())
        && settings.creditFromSlices()
        && scope
            .plants()
            .filter(plant -> plant.technology().id().equals(technology.id()))
            .allMatch(plant -> technology.isStorage() || plant.followsWeather())) {
      scope.warn(
          row,
          "firm_share",
          "has no effect, as its capacity credit comes from the slices",
          "Set capacity_credit to fixed to use it.");
    }
  }

  // A scenario may switch a rule off and leave its columns.
  private void lacksRule(Row row, String column, String setting) {
    if (row.has(column)
        && (scope.earlier.stream().noneMatch(state -> state.settings().has(setting))
            || scope.isPatched(row, column))) {
      scope.warn(
          row,
          column,
          "has no effect without the setting " + setting,
          "Add " + setting + " to the settings, or leave this blank.");
    }
  }

  private void kind(Technology technology, Row row) {
    if (technology.makes().isPresent() && !row.has("efficiency")) {
      scope.warn(
          row,
          "efficiency",
          "blank, so all of the electricity becomes fuel",
          "Give the MWh of fuel that a MWh of electricity makes.");
    }
    if (technology.makes().isPresent() && row.number("firm_share") > 0) {
      scope.warn(
          row,
          "firm_share",
          "a maker of fuel supplies no electricity, and its load needs no reserve anyway",
          "Leave firm_share blank.");
    }
    if (technology.captureRate() > 0
        && technology.fuel().filter(fuel -> fuel.co2TPerMwh() == 0).isPresent()) {
      scope.warn(
          row,
          "capture_rate",
          "has no effect, as the fuel's co2_t_per_mwh is 0",
          "For bioenergy, give both co2_t_per_mwh and uptake_t_per_mwh in "
              + scope.name(CaseTable.FUELS)
              + ".");
    }
    if (technology.isStorage() && technology.variableOmPerMwh() < 0) {
      scope.warn(
          row,
          "variable_om_per_mwh",
          "storage earns this by charging and discharging for no purpose",
          "To support storage, give it a grant in " + scope.name(CaseTable.SUBSIDIES) + ".");
    }
  }

  private void plants(Technology technology, Row row) {
    List<Curve> curves =
        scope.input.curves().stream().filter(curve -> curve.weightOf(technology) > 0).toList();
    List<String> free = new ArrayList<>();
    for (int r = 0; r < scope.input.regions().size(); r++) {
      int index = r;
      Region region = scope.input.regions().get(r);
      for (Plant plant : region.plants()) {
        if (!plant.technology().id().equals(technology.id())) {
          continue;
        }
        if (curves.isEmpty()
            && plant.capexPerKw().isEmpty()
            && technology.fixedOmPerKwYear() == 0
            && scope.years.stream().anyMatch(year -> scope.canBuild(index, technology, year))) {
          free.add(region.id());
        }
        negativeCost(region, plant, curves);
        if (technology.firmShare() > 0
            && technology.makes().isEmpty()
            && region.reserveMargin().isPresent()
            && plant.meanAvailability(region) == 0) {
          scope.warn(
              scope
                  .checked
                  .regional()
                  .rows(CaseTable.AVAILABILITY)
                  .in(region.id(), technology.id())
                  .get(0),
              "availability",
              technology.id()
                  + " can never run in "
                  + region.id()
                  + ", yet can be built and counts as firm",
              "To rule it out, remove its rows here or give it a max_capacity_gw of 0.");
        }
      }
    }
    if (!free.isEmpty()) {
      scope.warn(
          row,
          "technology",
          "has no capital cost, so it is free to build in " + Names.list(free),
          "Give it a row in %s (0 if that is meant) or %s."
              .formatted(scope.name(CaseTable.CAPITAL_COSTS), scope.name(CaseTable.COMPONENTS)));
    }
  }

  private void negativeCost(Region region, Plant plant, List<Curve> curves) {
    for (int year : scope.years) {
      double capex = plant.capexPerKw().at(year);
      double lowest = capex;
      for (int c = 0; capex < 0 && c < curves.size(); c++) {
        lowest +=
            curves.get(c).weightOf(plant.technology())
                * CurveLint.lowestPrice(curves.get(c), region, year);
      }
      if (lowest < 0) {
        scope.warn(
            Collections.min(
                scope
                    .checked
                    .regional()
                    .rows(CaseTable.CAPITAL_COSTS)
                    .in(region.id(), plant.technology().id()),
                Comparator.comparingDouble(row -> row.number("capex_per_kw"))),
            "capex_per_kw",
            "as its curves fall, the whole capital cost of %s in %s can drop to %s, so building would earn money and its LCOE could be negative"
                .formatted(plant.technology().id(), region.id(), Numbers.brief(lowest)),
            "Give the curves a floor_per_kw, or put support in "
                + scope.name(CaseTable.SUBSIDIES)
                + ".");
        return;
      }
    }
  }
}
