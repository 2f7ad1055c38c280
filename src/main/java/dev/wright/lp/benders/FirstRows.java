package dev.wright.lp.benders;

import dev.wright.lp.LinearProgram;
import dev.wright.lp.Name;
import dev.wright.lp.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The rows of the first stage, most of which the master takes up only once it misses them. */
final class FirstRows {
  /** A row that is missed by less than this is met. */
  private static final double MET = 1e-7;

  /** Of hard rows that differ only in their last keys, so many are taken up in a round. */
  private static final int HARD_A_ROUND = 3;

  final List<MasterRow> all;
  private final TwoStage stages;

  private record Miss(MasterRow row, double depth) {}

  FirstRows(TwoStage stages) {
    this.stages = stages;
    BitSet slacks = slackColumns(stages);
    all =
        Arrays.stream(stages.ownRows)
            .mapToObj(
                row -> {
                  SparseRow whole = stages.rows.get(row);
                  MasterRow own = new MasterRow(whole.renumbered(stages.places), row, 1);
                  Arrays.stream(whole.columns)
                      .filter(slacks::get)
                      .findFirst()
                      .ifPresent(column -> own.slack = stages.places[column]);
                  return own;
                })
            .toList();
  }

  /** The absent rows that a point misses by most: of those that share a slack, only one. */
  List<MasterRow> missedAt(double[] x) {
    Map<Object, List<Miss>> alike = new LinkedHashMap<>();
    for (MasterRow row : all) {
      double depth = row.present ? 0 : row.terms.missedAt(x);
      if (depth > MET) {
        alike.computeIfAbsent(kind(row), any -> new ArrayList<>()).add(new Miss(row, depth));
      }
    }
    return alike.values().stream()
        .flatMap(
            misses ->
                misses.stream()
                    .sorted(Comparator.comparingDouble(miss -> -miss.depth))
                    .limit(misses.get(0).row.isSoft() ? 1 : HARD_A_ROUND))
        .map(Miss::row)
        .toList();
  }

  /**
   * Gives each slack just what its rows need, so that a point need not wait for the master to take
   * those up. Returns whether it then meets the hard rows too.
   */
  boolean mend(double[] x) {
    for (MasterRow row : all) {
      if (row.isSoft()) {
        x[row.slack] = 0;
      }
    }
    boolean met = true;
    for (MasterRow row : all) {
      if (row.isSoft()) {
        x[row.slack] += Math.max(0, row.terms.missedAt(x));
      } else if (!row.present) {
        met &= row.terms.missedAt(x) <= MET;
      }
    }
    return met;
  }

  private Object kind(MasterRow row) {
    if (row.isSoft()) {
      return row.slack;
    }
    Name name = stages.programme.rows().get(row.row).name();
    return new Name(name.family(), name.before(), name.year(), List.of());
  }

  /** The columns from 0 up that ease every row that they are in, one for one. */
  private static BitSet slackColumns(TwoStage stages) {
    BitSet slacks = new BitSet();
    for (int column : stages.columns) {
      LinearProgram.Column range = stages.programme.columns().get(column);
      slacks.set(column, range.lower() == 0 && Double.isInfinite(range.upper()));
    }
    for (SparseRow row : stages.rows) {
      double easing = Double.isInfinite(row.lower) ? -1 : Double.isInfinite(row.upper) ? 1 : 0;
      for (int term = 0; term < row.columns.length; term++) {
        if (row.values[term] != easing) {
          slacks.clear(row.columns[term]);
        }
      }
    }
    return slacks;
  }
}
