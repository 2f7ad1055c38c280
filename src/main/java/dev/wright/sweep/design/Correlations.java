package dev.wright.sweep.design;

import dev.wright.table.JsonValue;
import dev.wright.table.Names;
import dev.wright.table.Problems;
import dev.wright.table.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.hipparchus.exception.MathIllegalArgumentException;
import org.hipparchus.linear.CholeskyDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * How a sample's inputs move together, as a Gaussian copula.
 *
 * @param root the lower Cholesky factor of the scores' correlations
 */
public record Correlations(RealMatrix root) {
  /** Lets a correlation of 1 or -1 be factored. */
  private static final double MOST = 1 - 1e-9;

  /** Empty if the list is absent or in error. */
  static Optional<Correlations> read(JsonValue list, List<Factor> inputs, Problems problems) {
    if (list.oneOrMany().isEmpty() || problems.hasErrors()) {
      return Optional.empty();
    }
    List<String> names = inputs.stream().map(Factor::name).toList();
    RealMatrix matrix = MatrixUtils.createRealIdentityMatrix(names.size());
    Set<List<Integer>> given = new HashSet<>();
    for (JsonValue entry : list.oneOrMany()) {
      entry.withKeys(problems, "inputs", "correlation");
      List<Integer> places = places(entry.get("inputs"), names, problems);
      // Normal scores with the correlation 2 sin(pi r / 6) have the rank correlation r.
      double rank = entry.get("correlation").number(Range.between(-1, 1), problems);
      for (int one : places) {
        for (int other : places) {
          if (one < other && !given.add(List.of(one, other))) {
            problems.error(
                entry.problem(
                    "%s and %s have a correlation already"
                        .formatted(names.get(one), names.get(other)),
                    ""));
          }
          matrix.setEntry(one, other, one == other ? 1 : MOST * 2 * Math.sin(Math.PI * rank / 6));
        }
      }
    }
    try {
      return problems.hasErrors()
          ? Optional.empty()
          : Optional.of(new Correlations(new CholeskyDecomposition(matrix).getL()));
    } catch (MathIllegalArgumentException impossible) {
      problems.error(
          list.problem(
              "no sample can have all these correlations",
              "Two inputs that each move closely with a third must move together too. A pair that is not listed has 0."));
      return Optional.empty();
    }
  }

  /** One standard normal score for each input. */
  double[] scores(Random random) {
    double[] apart = new double[root.getRowDimension()];
    Arrays.setAll(apart, any -> random.nextGaussian());
    return root.operate(apart);
  }

  private static List<Integer> places(JsonValue typed, List<String> names, Problems problems) {
    List<Integer> places = new ArrayList<>();
    for (JsonValue name : typed.oneOrMany()) {
      int place = names.stream().map(Names::fold).toList().indexOf(Names.fold(name.text(problems)));
      if (place < 0) {
        problems.error(
            name.problem("no input has this name", Names.suggest(name.node().asText(), names)));
      } else if (!places.contains(place)) {
        places.add(place);
      }
    }
    if (places.size() < 2 && !problems.hasErrors()) {
      problems.error(typed.problem("name two or more different inputs", ""));
    }
    return places;
  }
}
