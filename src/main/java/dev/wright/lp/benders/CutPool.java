package dev.wright.lp.benders;

import dev.wright.lp.LinearProgram;
import dev.wright.lp.SparseRow;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;

/** The cuts of one block. They hold at any first-stage costs, so each solve draws on all before. */
final class CutPool {
  private static final int MOST_CUTS = 400;

  /** A term this much smaller than a cut's largest is rounding. */
  private static final double ROUNDING = 1e-11;

  final Recourse block;

  /** The master's column for the block's cost. */
  final int column;

  private final Deque<MasterRow> cuts = new ArrayDeque<>();

  CutPool(Recourse block, int column) {
    this.block = block;
    this.column = column;
  }

  /** UNIT x the block's column - g . x' >= Q(x) - g . x, divided by its largest term. */
  MasterRow cut(Recourse.Running running, double[] x) {
    double[] gradient = new double[x.length];
    block.addGradient(running, gradient);
    double scale = CutMaster.UNIT;
    for (int link : block.links) {
      scale = Math.max(scale, Math.abs(gradient[link]));
    }
    int[] columns = new int[block.links.length];
    double[] values = new double[columns.length];
    int size = 0;
    double bound = running.cost;
    for (int link : block.links) {
      if (Math.abs(gradient[link]) > ROUNDING * scale) {
        columns[size] = link;
        values[size++] = -gradient[link] / scale;
        bound -= gradient[link] * x[link];
      }
    }
    SparseRow terms =
        new SparseRow(
            Arrays.copyOf(columns, size),
            Arrays.copyOf(values, size),
            bound / scale,
            LinearProgram.INFINITY);
    MasterRow cut = new MasterRow(terms.with(column, CutMaster.UNIT / scale), MasterRow.CUT, scale);
    // A cut that the pool has already would only take another's place.
    for (MasterRow known : cuts) {
      if (Math.abs(known.terms.lower - cut.terms.lower) <= 1e-10 * Math.abs(cut.terms.lower)
          && Math.abs(known.terms.missedAt(x) - cut.terms.missedAt(x)) * scale
              <= 1e-10 * Math.abs(running.cost)) {
        return known;
      }
    }
    if (cuts.size() == MOST_CUTS) {
      cuts.removeFirst();
    }
    cuts.addLast(cut);
    return cut;
  }

  /** Up to so many of the absent cuts that raise the block's cost by more than {@code least}. */
  List<MasterRow> missedAt(double[] x, double least, int most) {
    record Miss(MasterRow cut, double depth) {}
    List<Miss> misses = new ArrayList<>();
    for (MasterRow cut : cuts) {
      double depth = cut.present ? 0 : cut.terms.missedAt(x);
      if (depth * cut.scale > least) {
        misses.add(new Miss(cut, depth));
      }
    }
    misses.sort(Comparator.comparingDouble(miss -> -miss.depth));
    return misses.stream().limit(most).map(Miss::cut).toList();
  }
}
