package dev.wright.sweep.design;

import dev.wright.table.JsonValue;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.util.List;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.distribution.continuous.TriangularDistribution;

/** The values an input may take, as a distribution. */
public sealed interface Distribution {
  List<String> DISTRIBUTIONS = List.of("uniform", "log_uniform", "triangular", "normal");

  /** The value below which the share {@code p} of the distribution lies. */
  double quantile(double p);

  /** Listed values, each as likely as the others. */
  record Listed(List<Double> values) implements Distribution {
    @Override
    public double quantile(double p) {
      return values.get(Math.min(values.size() - 1, (int) (p * values.size())));
    }
  }

  record Uniform(double min, double max) implements Distribution {
    @Override
    public double quantile(double p) {
      return (1 - p) * min + p * max;
    }
  }

  record LogUniform(double min, double max) implements Distribution {
    @Override
    public double quantile(double p) {
      return min * StrictMath.pow(max / min, p);
    }
  }

  record Triangular(double min, double mode, double max) implements Distribution {
    @Override
    public double quantile(double p) {
      return new TriangularDistribution(min, mode, max).inverseCumulativeProbability(p);
    }
  }

  /** Truncated at {@code min} and {@code max}, which may be infinite. */
  record Normal(double mean, double sd, double min, double max) implements Distribution {
    @Override
    public double quantile(double p) {
      NormalDistribution normal = new NormalDistribution(mean, sd);
      double within =
          (1 - p) * normal.cumulativeProbability(min) + p * normal.cumulativeProbability(max);
      return Math.max(min, Math.min(max, normal.inverseCumulativeProbability(within)));
    }
  }

  /** The keys that state the named distribution. */
  static List<String> keys(String distribution) {
    return switch (distribution) {
      case "uniform", "log_uniform" -> List.of("min", "max");
      case "triangular" -> List.of("min", "mode", "max");
      case "normal" -> List.of("mean", "sd", "min", "max");
      default -> List.of("mean", "sd", "min", "mode", "max");
    };
  }

  static Distribution read(String distribution, JsonValue input, Problems problems) {
    boolean normal = distribution.equals("normal");
    double min =
        normal && !input.has("min")
            ? Double.NEGATIVE_INFINITY
            : input
                .get("min")
                .number(distribution.equals("log_uniform") ? Range.POSITIVE : Range.ANY, problems);
    double max =
        normal && !input.has("max")
            ? Double.POSITIVE_INFINITY
            : input.get("max").number(Double.isNaN(min) ? Range.ANY : Range.above(min), problems);
    Range between = min < max ? Range.between(min, max) : Range.ANY;
    return switch (distribution) {
      case "log_uniform" -> new LogUniform(min, max);
      case "triangular" -> new Triangular(min, input.get("mode").number(between, problems), max);
      case "normal" ->
          new Normal(
              input.get("mean").number(between, problems),
              input.get("sd").number(Range.POSITIVE, problems),
              min,
              max);
      default -> new Uniform(min, max);
    };
  }
}
