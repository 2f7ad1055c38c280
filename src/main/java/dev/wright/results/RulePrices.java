package dev.wright.results;

import dev.wright.formulation.Constraint;
import dev.wright.formulation.Plan;
import dev.wright.input.model.Technology;
import java.util.List;

/**
 * What the rules that bind in a region and period pay one technology; a charge is negative.
 *
 * @param carbonPerMwh from budgets and limits on emissions
 * @param targetsPerMwh from minimums on generation and shares
 * @param capsPerMwh from maximums on those
 * @param perKwYear from limits on capacity
 * @param perKwBuilt from limits on building, and the penalty
 */
record RulePrices(
    double carbonPerMwh,
    double targetsPerMwh,
    double capsPerMwh,
    double perKwYear,
    double perKwBuilt) {

  static RulePrices of(Technology technology, List<Plan.Binding> binding) {
    double carbon = 0;
    double targets = 0;
    double caps = 0;
    double standing = 0;
    double built = 0;
    for (Plan.Binding bound : binding) {
      Constraint rule = bound.rule();
      if (rule.kind() == Constraint.Kind.PENALTY && technology.isGenerator()) {
        // Any generator's build raises the total, of which a share is free of the premium.
        double own = technology.id().equals(rule.subject()) ? 1 : 0;
        built += bound.shadowPrice() * (rule.value() - own);
      } else if (technology.isIn(rule.subject())) {
        double price = (rule.name().startsWith("min_") ? 1 : -1) * bound.shadowPrice();
        switch (rule.name()) {
          case "carbon_budget", "max_emissions_mt", "min_emissions_mt" ->
              carbon += price * technology.tonnesPerMwh();
          case "min_generation_twh", "min_share" -> targets += price;
          case "max_generation_twh", "max_share" -> caps += price;
          case "min_capacity_gw", "max_capacity_gw" -> standing += price;
          case "min_build_gw_per_year", "max_build_gw_per_year" -> built += price;
          default -> {}
        }
      }
    }
    return technology.isGenerator()
        ? new RulePrices(carbon, targets, caps, standing, built)
        : new RulePrices(0, 0, 0, standing, built);
  }
}
