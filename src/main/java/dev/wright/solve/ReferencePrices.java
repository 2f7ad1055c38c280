package dev.wright.solve;

import dev.wright.formulation.ExperienceStock;
import dev.wright.formulation.FinancePremium;
import dev.wright.formulation.WorldModel;
import dev.wright.input.model.Case;
import dev.wright.input.model.Curve;
import dev.wright.input.model.TimeSeries;
import dev.wright.solve.problem.Candidate;
import dev.wright.solve.start.WarmStart;
import dev.wright.table.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Supplies the reference prices that a case needs and does not give, from a first search. */
final class ReferencePrices {
  /** They are stored with the result, so they are rounded before they are used. */
  private static final int DIGITS = 6;

  private ReferencePrices() {}

  static boolean areMissing(Case input) {
    return input.curves().stream().anyMatch(curve -> isMissing(curve, input));
  }

  /** The case with those that earlier runs searched for the same curves, so that costs compare. */
  static Case inherited(Case input, List<WarmStart> starts) {
    return input.withCurves(
        input.curves().stream()
            .map(
                curve ->
                    starts.stream()
                        .flatMap(start -> start.referencePrice(curve, input).stream())
                        .findFirst()
                        .filter(price -> isMissing(curve, input))
                        .map(curve::withReferencePrice)
                        .orElse(curve))
            .toList());
  }

  /** The case with each missing price set to that of the step which this plan reaches. */
  static Case from(WorldModel model, Candidate plan) {
    Case input = model.input;
    Map<String, TimeSeries> found = new HashMap<>();
    for (int a = 0; a < model.stocks.size(); a++) {
      ExperienceStock stock = model.stocks.get(a);
      if (isMissing(stock.curve(), input)) {
        List<TimeSeries.Point> points = new ArrayList<>();
        for (int p = 0; p < model.horizon.periods(); p++) {
          int year = model.horizon.year(p);
          double price = stock.priceAt(plan.paths.at(a, p), year);
          points.add(
              new TimeSeries.Point(year, Numbers.rounded(price, DIGITS), WarmStart.SEARCHED));
        }
        found.put(stock.curve().id(), new TimeSeries(points));
      }
    }
    return input.withCurves(
        input.curves().stream()
            .map(
                curve ->
                    curve.withReferencePrice(
                        found.getOrDefault(curve.id(), curve.referencePricePerKw())))
            .toList());
  }

  private static boolean isMissing(Curve curve, Case input) {
    return curve.referencePricePerKw().isEmpty() && FinancePremium.appliesTo(curve, input);
  }
}
