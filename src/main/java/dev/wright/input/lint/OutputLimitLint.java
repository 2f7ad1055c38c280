package dev.wright.input.lint;

import dev.wright.input.check.LimitRows;
import dev.wright.input.model.Limit;
import dev.wright.input.model.Plant;
import dev.wright.input.model.Region;
import dev.wright.input.model.Technology;
import dev.wright.table.Numbers;
import java.util.List;

/** Limits on output that leave a plant standing idle, or that rule it out altogether. */
final class OutputLimitLint {
  private final LintScope scope;

  OutputLimitLint(LintScope scope) {
    this.scope = scope;
  }

  void raise(LimitRows one, List<Integer> years) {
    Limit limit = one.limit();
    if (!limit.isHard() || !limit.quantity().isOfEnergy()) {
      return;
    }
    boolean emissions = limit.quantity() == Limit.Quantity.EMISSIONS_MT;
    boolean offsets =
        emissions
            && scope
                .technologies(one.area())
                .anyMatch(plant -> limit.covers(plant) && plant.tonnesPerMwh() < 0);
    for (int year : years) {
      if (limit.kind().equals("min_capacity_factor")) {
        unreachableFactor(one, year);
      } else if (!limit.minimum() && !offsets && limit.value().at(year) == 0) {
        one.area().regions().forEach(region -> idleButFirm(one, region, year));
      }
    }
  }

  private void unreachableFactor(LimitRows one, int year) {
    double most =
        scope
            .regions(one.area())
            .flatMapToDouble(
                region ->
                    region.plants().stream()
                        .filter(
                            plant ->
                                one.limit().covers(plant.technology())
                                    && plant.technology().isGenerator())
                        .mapToDouble(plant -> plant.meanAvailability(region)))
            .max()
            .orElse(1);
    if (one.limit().value().at(year) > most + 1e-9) {
      scope.warn(
          LimitLint.rowFor(one, year),
          "value",
          "above the mean availability of %s in %s, so only having no capacity at all can meet it"
              .formatted(Numbers.brief(most), one.area().name()),
          "Lower it, or raise the availability.");
    }
  }

  private void idleButFirm(LimitRows one, int r, int year) {
    Region region = scope.input.regions().get(r);
    Limit limit = one.limit();
    for (Plant plant : region.plants()) {
      Technology technology = plant.technology();
      if (region.reserveMargin().isPresent()
          && technology.firmShare() > 0
          && technology.isGenerator()
          && limit.covers(technology)
          && (limit.quantity() != Limit.Quantity.EMISSIONS_MT || technology.tonnesPerMwh() > 0)
          && !scope.forbids(r, technology, Limit.Quantity.CAPACITY_GW, year)
          && (plant.existingGw().at(year) > 0
              || scope.years.stream()
                  .anyMatch(built -> built <= year && scope.canBuild(r, technology, built)))) {
        scope.warn(
            LimitLint.rowFor(one, year),
            "value",
            "%s may generate nothing in %s in %d, yet still counts as firm, so it can be kept or built for the reserve margin"
                .formatted(technology.id(), region.id(), year),
            "To phase it out, limit its max_capacity_gw, with early_retirement_from for today's fleet. To keep it on standby, give a value just above 0.");
        return;
      }
    }
  }
}
