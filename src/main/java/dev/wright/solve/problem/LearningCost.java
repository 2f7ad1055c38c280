package dev.wright.solve.problem;

import dev.wright.economics.SteppedCurve;
import dev.wright.formulation.ExperienceStock;
import dev.wright.formulation.PlantSeries;
import dev.wright.formulation.WorldModel;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A weighted sum y of cumulative builds, with the cost G(p, y) that it carries in each period. G is
 * concave and rising in y, and G(p, 0) = 0.
 *
 * @param parts the curves whose experience moves with y
 */
public record LearningCost(List<WorldModel.Member> members, List<Part> parts) {

  /**
   * weight(p) x share(p) x C(p, start + scale x y / share(p)); the share is 1 for a whole stock.
   */
  public static final class Part {
    private final SteppedCurve[] curves;
    private final double[] weights;
    private final double[] shares;
    private final double scale;

    Part(List<ExperienceStock.PeriodCost> costs) {
      this(
          costs.stream().map(ExperienceStock.PeriodCost::steps).toArray(SteppedCurve[]::new),
          costs.stream().mapToDouble(ExperienceStock.PeriodCost::weight).toArray(),
          costs.stream().mapToDouble(cost -> 1).toArray(),
          1);
    }

    private Part(SteppedCurve[] curves, double[] weights, double[] shares, double scale) {
      this.curves = curves;
      this.weights = weights;
      this.shares = shares;
      this.scale = scale;
    }

    /** One zone's share of a whole stock. */
    public Part share(double[] byPeriod, double newScale) {
      return new Part(curves, weights, byPeriod, newScale);
    }

    private double experience(int period, double y) {
      return curves[period].start() + scale * y / shares[period];
    }
  }

  public int periods() {
    return parts.get(0).weights.length;
  }

  public double cost(int period, double y) {
    double cost = 0;
    for (Part part : parts) {
      cost +=
          part.weights[period]
              * part.shares[period]
              * part.curves[period].cumulativeCost(part.experience(period, y));
    }
    return cost;
  }

  /** The slope of a line that touches G at y and lies above it. y may be infinite. */
  double tangent(int period, double y) {
    double slope = 0;
    for (Part part : parts) {
      slope +=
          part.weights[period] * part.scale * part.curves[period].price(part.experience(period, y));
    }
    return slope;
  }

  /** The slope of the line from G(least) that lies below G as far as {@code most}. */
  double chord(int period, double least, double most) {
    if (Double.isInfinite(most) || most - least <= 1e-9 * (1 + most)) {
      return tangent(period, most);
    }
    return (cost(period, most) - cost(period, least)) / (most - least);
  }

  /** y in each period, from each zone's builds by plant and period. */
  public double[] path(IntFunction<PlantSeries> builds) {
    double[] path = sum(builds);
    for (int period = 1; period < path.length; period++) {
      path[period] += path[period - 1];
    }
    return path;
  }

  /** The weighted sum of a figure that each zone has by plant and period. */
  double[] sum(IntFunction<PlantSeries> figure) {
    double[] sum = new double[periods()];
    for (WorldModel.Member member : members) {
      double[] values = figure.apply(member.zone()).of(member.plant());
      for (int period = 0; period < sum.length; period++) {
        sum[period] += member.weight() * values[period];
      }
    }
    return sum;
  }

  /** Charges each build the slopes of its own and all later periods, in which it counts. */
  void charge(double[] slopes, IntFunction<PlantSeries> charges) {
    for (WorldModel.Member member : members) {
      double[] charged = charges.apply(member.zone()).of(member.plant());
      double later = 0;
      for (int period = slopes.length - 1; period >= 0; period--) {
        later += slopes[period];
        charged[period] += member.weight() * later;
      }
    }
  }
}
