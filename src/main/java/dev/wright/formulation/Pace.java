package dev.wright.formulation;

import dev.wright.input.model.Limit;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.SparseRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A limit on what some plants of a zone build in one period: their sum &lt;= gw + excess.
 *
 * @param excess the column of what is built beyond it at a price; empty for a hard limit
 */
public record Pace(Set<Integer> plants, int period, double gw, OptionalInt excess) {
  /** Read from the LP's own rows, so that a proof which rests on them holds for that LP. */
  public static List<Pace> of(ZoneModel zone) {
    LinearProgram lp = zone.programme();
    List<Map<Integer, Integer>> plantsByBuild = new ArrayList<>();
    for (int p = 0; p < zone.horizon().periods(); p++) {
      plantsByBuild.add(new HashMap<>());
      for (int plant = 0; plant < zone.plants().size(); plant++) {
        plantsByBuild.get(p).put(zone.buildColumn(plant, p), plant);
      }
    }
    Stream<ZoneBuilder.PaceRow> limits =
        zone.rules().stream()
            .filter(rule -> rule.unit() == Constraint.Unit.of(Limit.Quantity.BUILD_GW_PER_YEAR))
            .filter(
                rule ->
                    rule.kind() == Constraint.Kind.LIMIT
                        || rule.kind() == Constraint.Kind.PRICED_LIMIT)
            .map(rule -> new ZoneBuilder.PaceRow(rule.row(), rule.period()));
    return Stream.concat(limits, zone.levelSteps().stream())
        .flatMap(
            one ->
                of(lp, lp.sparse(one.row()), one.period(), plantsByBuild.get(one.period()))
                    .stream())
        .toList();
  }

  private static Optional<Pace> of(
      LinearProgram lp, SparseRow row, int period, Map<Integer, Integer> plantsByBuild) {
    Set<Integer> plants = new TreeSet<>();
    OptionalInt excess = OptionalInt.empty();
    for (int term = 0; term < row.columns.length; term++) {
      Integer plant = plantsByBuild.get(row.columns[term]);
      if (plant != null && row.values[term] == 1) {
        plants.add(plant);
      } else if (excess.isEmpty()
          && row.values[term] == -1
          && lp.columns().get(row.columns[term]).lower() == 0) {
        excess = OptionalInt.of(row.columns[term]);
      } else {
        return Optional.empty();
      }
    }
    return Double.isFinite(row.upper) && !plants.isEmpty()
        ? Optional.of(new Pace(plants, period, row.upper, excess))
        : Optional.empty();
  }
}
