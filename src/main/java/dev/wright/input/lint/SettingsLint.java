package dev.wright.input.lint;

import dev.wright.input.check.LimitRows;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Settings;
import dev.wright.input.read.CaseTable;
import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Numbers;
import dev.wright.table.Row;
import java.util.ArrayList;
import java.util.List;

/** Settings that cannot act, or that look like another unit. */
final class SettingsLint {
  private static final String FRACTIONS = "Check the unit: rates and shares are fractions.";
  private static final String LEAVE_OUT = "Change it, or leave it out.";
  private static final int LEAST_UNSERVED_COST = 30;
  private static final int MOST_FREE_GW = 500;

  private final LintScope scope;
  private final Settings settings;
  private final JsonValue json;

  SettingsLint(LintScope scope) {
    this.scope = scope;
    settings = scope.input.settings();
    json = scope.checked.settings();
  }

  void raise() {
    if (settings.discountRate() > 0.3) {
      tooHigh(json.get("discount_rate"), settings.discountRate());
    }
    if (settings.reportUntil() > settings.endYear()) {
      scope.warn(
          json.get("report_until"),
          "results stop at end_year, " + settings.endYear(),
          "Raise end_year, and add periods, to see later years.");
    }
    if (settings.unservedCostPerMwh().orElse(LEAST_UNSERVED_COST) < LEAST_UNSERVED_COST) {
      scope.warn(
          json.get("unserved_cost_per_mwh"),
          "so low that the plan may leave demand unmet to save money",
          "Check the unit: it is per MWh, not per kWh. Leave it out if all demand must be met.");
    }
    reserve();
    penalty();
    settings.buildRate().ifPresent(this::buildRate);
    settings.foresightYears().ifPresent(this::foresight);
    settings.earlyRetirementFrom().ifPresent(this::retirement);
    dependants();
    if (settings.marketInvestors() && scope.input.curves().stream().noneMatch(CurveLint::learns)) {
      scope.warn(
          json.get("investors"),
          "has no effect, as no technology learns: market investors then build what a planner would",
          "Give a curve a learning_rate in " + scope.name(CaseTable.CURVES) + ".");
    }
  }

  /** A scenario may switch a rule off and leave the settings that go with it. */
  private void dependants() {
    if (settings.earlyRetirementShare().isPresent() && settings.earlyRetirementFrom().isEmpty()) {
      needs("early_retirement_share", "early_retirement_from");
    }
    if (settings.creditFromSlices()
        && scope.input.regions().stream().allMatch(region -> region.reserveMargin().isEmpty())) {
      needs("capacity_credit", "reserve_margin");
    }
    if (settings.gridCostPerMwh() > 0
        && scope.plants().noneMatch(plant -> plant.technology().isVariable())) {
      scope.warn(
          json.get("grid_cost_per_mwh"),
          "has no effect, as no generator is in the group " + Settings.VARIABLE,
          "Add it to the groups of wind and solar plant in "
              + scope.name(CaseTable.TECHNOLOGIES)
              + ".");
    }
  }

  private void needs(String setting, String other) {
    if (scope.earlier.stream().noneMatch(state -> state.settings().has(other))) {
      scope.warn(
          json.get(setting),
          "has no effect without the setting " + other,
          "Add that, or leave this out.");
    }
  }

  private void tooHigh(JsonValue value, double fraction) {
    scope.warn(value, meaning(fraction), FRACTIONS);
  }

  private static String meaning(double fraction) {
    return "unusually high: it means " + Numbers.brief(fraction * 100) + "%";
  }

  private void reserve() {
    String advice = "Fill in firm_share in " + scope.name(CaseTable.TECHNOLOGIES) + ".";
    List<String> bare = new ArrayList<>();
    boolean used = false;
    for (int r = 0; r < scope.input.regions().size(); r++) {
      Region region = scope.input.regions().get(r);
      Row row = scope.names.regions().rows().get(r);
      boolean lacks =
          region.plants().stream()
                  .allMatch(
                      plant ->
                          plant.technology().firmShare() == 0
                              && !(settings.creditFromSlices() && plant.followsWeather()))
              && scope.years.stream().anyMatch(year -> region.demandTwh().at(year) > 0);
      if (!row.has("reserve_margin")) {
        used = true;
        if (lacks) {
          bare.add(region.id());
        }
      } else if (row.number("reserve_margin") >= 1) {
        scope.warn(row, "reserve_margin", meaning(row.number("reserve_margin")), FRACTIONS);
      } else if (lacks) {
        scope.warn(
            row, "reserve_margin", "no technology counts towards it in " + region.id(), advice);
      }
    }
    JsonValue setting = json.get("reserve_margin");
    if (settings.reserveMargin().isEmpty()) {
      return;
    }
    if (!used) {
      scope.warn(
          setting,
          "has no effect, as every region has its own in " + scope.name(CaseTable.REGIONS),
          LEAVE_OUT);
    } else if (settings.reserveMargin().getAsDouble() >= 1) {
      tooHigh(setting, settings.reserveMargin().getAsDouble());
    } else if (!bare.isEmpty()) {
      scope.warn(setting, "no technology counts towards it in " + Names.list(bare), advice);
    }
  }

  private void penalty() {
    for (int i = 0; i < settings.penalty().size(); i++) {
      Settings.PenaltyTier tier = settings.penalty().get(i);
      JsonValue typed = json.get("penalty").items().get(i);
      if (tier.premium() >= 3) {
        tooHigh(typed.get("premium"), tier.premium());
      } else if (tier.aboveShare() == 1) {
        scope.warn(
            typed.get("above_share"),
            "has no effect, as no technology can exceed all new capacity",
            LEAVE_OUT);
      } else if (i > 0
          && tier.premium() > 0
          && tier.premium() == settings.penalty().get(i - 1).premium()) {
        scope.warn(
            typed.get("premium"),
            "has no effect, as it replaces the same premium of the tier before",
            "Give each tier its whole premium, not the step from the last.");
      }
    }
    if (!settings.penalty().isEmpty()
        && scope.input.regions().stream()
            .allMatch(
                region ->
                    region.plants().stream()
                            .filter(plant -> plant.technology().isGenerator())
                            .count()
                        < 2)) {
      scope.warn(
          json.get("penalty"),
          "no region has two generators to choose from, so it only makes every build dearer",
          LEAVE_OUT);
    }
  }

  private void buildRate(Settings.Growth rate) {
    JsonValue typed = json.get("build_rate");
    if (rate.maxGrowth() >= 10) {
      scope.warn(
          typed.get("max_growth"),
          "unusually high",
          "It is a factor, not a percentage: for 55% a year write 1.55.");
    }
    List<Plant> ruled =
        scope.plants().filter(plant -> plant.technology().freeBelowGw().isEmpty()).toList();
    List<String> barred =
        ruled.stream()
            .filter(plant -> plant.existingGw().isEmpty())
            .map(plant -> plant.technology().id())
            .distinct()
            .toList();
    // The rule needs this key, so it is named only when the last scenario sets it.
    boolean justSet =
        !scope.earlier.isEmpty()
            && !scope
                .earlier
                .get(scope.earlier.size() - 1)
                .settings()
                .get("build_rate")
                .get("free_below_gw")
                .node()
                .equals(typed.get("free_below_gw").node());
    if (ruled.isEmpty() && justSet) {
      scope.warn(
          typed.get("free_below_gw"),
          "has no effect, as every technology has its own in " + scope.name(CaseTable.TECHNOLOGIES),
          "Change those.");
    } else if (rate.freeBelowGw() == 0 && !barred.isEmpty()) {
      scope.warn(
          typed.get("free_below_gw"),
          "nothing grows from 0, so these can never be built where they have no fleet: "
              + Names.list(barred),
          "Give a first size above 0.");
    } else if (rate.freeBelowGw() >= MOST_FREE_GW && !ruled.isEmpty()) {
      scope.warn(
          typed.get("free_below_gw"),
          "so high that the build rate hardly acts",
          "Check the unit: it is in GW, not MW.");
    }
  }

  private void foresight(int years) {
    if (Horizon.of(settings).window(0, years).periods() == scope.years.size()) {
      scope.warn(
          json.get("foresight_years"),
          "has no effect, as the first period already sees the last, which starts in "
              + scope.lastStart(),
          "It is a number of years, such as 10. Leave it out for perfect foresight.");
    }
  }

  private void retirement(int from) {
    List<Plant> fleets =
        scope
            .plants()
            .filter(
                plant ->
                    scope.years.stream()
                        .anyMatch(year -> year >= from && plant.existingGw().at(year) > 0))
            .toList();
    // Closing can also pay by making room under a limit.
    boolean makesRoom =
        scope.checked.limits().stream()
            .map(LimitRows::limit)
            .filter(
                limit ->
                    limit.kind().equals("max_capacity_gw")
                        || limit.kind().equals("min_capacity_factor"))
            .anyMatch(limit -> fleets.stream().anyMatch(plant -> limit.covers(plant.technology())));
    JsonValue typed = json.get("early_retirement_from");
    if (from > scope.lastStart()) {
      scope.warn(
          typed, "has no effect, as the last period starts in " + scope.lastStart(), LEAVE_OUT);
    } else if (fleets.isEmpty()) {
      scope.warn(
          typed,
          "has no effect, as nothing of "
              + scope.name(CaseTable.EXISTING)
              + " stands in a period from then on",
          "Plant that the model builds cannot close early.");
    } else if (!makesRoom
        && fleets.stream().allMatch(plant -> plant.technology().fixedOmPerKwYear() == 0)) {
      scope.warn(
          typed,
          "closing saves nothing, as no existing plant has a fixed_om_per_kw_year",
          "Give that, or force the closure with a max_capacity_gw limit.");
    }
  }
}
