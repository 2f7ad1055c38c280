package dev.wright.formulation;

import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.Horizon;
import dev.wright.input.model.Region;
import java.util.stream.IntStream;

/**
 * A global price times a regional F(p) is not linear. So a global curve's spend is weighted by the
 * lowest F(p) of any region, and each build pays the rest on a reference price.
 */
public final class FinancePremium {
  private FinancePremium() {}

  /** Whether some build on the curve would pay it. */
  public static boolean appliesTo(Curve curve, Case input) {
    Horizon horizon = Horizon.of(input.settings());
    return !curve.local()
        && input.regions().stream()
            .filter(
                region ->
                    region.plants().stream()
                        .anyMatch(plant -> curve.weightOf(plant.technology()) > 0))
            .anyMatch(
                region ->
                    IntStream.range(0, horizon.periods())
                        .anyMatch(p -> spread(curve, input, region, horizon, p) > 0));
  }

  static void add(RegionBuilder builder, Capacity capacity) {
    Horizon horizon = builder.horizon();
    for (Curve curve : builder.input().curves()) {
      if (curve.local() || curve.referencePricePerKw().isEmpty() || curve.components().isEmpty()) {
        continue;
      }
      for (int p = 0; p < horizon.periods(); p++) {
        // (the region's F(p) - the lowest) x weight x reference price
        double perKw =
            spread(curve, builder.input(), builder.region(), horizon, p)
                * curve.referencePricePerKw().at(horizon.year(p));
        for (int i = 0; i < builder.plants(); i++) {
          builder
              .programme()
              .addCost(capacity.build[i][p], curve.weightOf(builder.technology(i)) * perKw);
        }
      }
    }
  }

  private static double spread(Curve curve, Case input, Region region, Horizon horizon, int p) {
    return horizon.capitalWeight(region, curve.payer(), p)
        - horizon.curveWeight(curve, input.regions(), p);
  }
}
