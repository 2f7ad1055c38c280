package dev.wright.lp.benders;

import dev.wright.lp.ClpModel;
import dev.wright.lp.LinearProgram;
import dev.wright.lp.Simplex;
import dev.wright.lp.SparseRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One block's least cost Q(x), given the first stage x. Q is convex, so a solve at x gives a cut
 * that holds everywhere:
 *
 * <pre>Q(x') >= Q(x) + g . (x' - x),  g = -(the sum of each row's dual x its first-stage terms)
 * </pre>
 *
 * A row with one column of the block, such as output &lt;= availability x capacity, is that
 * column's bound here. That leaves a fifth of the rows.
 */
final class Recourse implements AutoCloseable {
  /** A first stage that has moved by less than this in all is the same one. */
  private static final double SAME = 1e-9;

  /** A row that is missed by less than this is met. */
  private static final double MET = 1e-8;

  final int[] columns;
  final int[] links;

  /** The rows that stay rows, and those that bound a column. */
  final Line[] lines;

  final Line[] caps;

  private final ClpModel model = new ClpModel(false);
  private final List<SparseRow> own = new ArrayList<>();
  private double[] lower;
  private double[] upper;
  private double[] costs;
  private final double missCost;
  private boolean elastic;
  private @Nullable Running last;

  /**
   * A row of the whole LP with its first-stage terms.
   *
   * @param column the place of the column that it bounds, if it does
   */
  record Line(int row, SparseRow given, int column) {}

  /** The block's optimum at one first stage. */
  static final class Running {
    double[] at = {};
    double cost;
    double[] values = {};
    double[] duals = {};
    double[] reducedCosts = {};
    byte[] statuses = {};

    /** If false, {@link #cost} includes a price on what the rows are missed by. */
    boolean feasible;
  }

  /** {@code missCost} is the price of missing a row, at a first stage that cannot meet them all. */
  Recourse(TwoStage stages, TwoStage.Block block, double[] allCosts, double missCost) {
    this.missCost = missCost;
    columns = block.columns().stream().mapToInt(Integer::intValue).toArray();
    links = stages.links(block);
    List<LinearProgram.Column> all = stages.programme.columns();
    lower = Arrays.stream(columns).mapToDouble(column -> all.get(column).lower()).toArray();
    upper = Arrays.stream(columns).mapToDouble(column -> all.get(column).upper()).toArray();
    costs = Arrays.stream(columns).mapToDouble(column -> allCosts[column]).toArray();
    int[] places = new int[all.size()];
    Arrays.fill(places, -1);
    IntStream.range(0, columns.length).forEach(place -> places[columns[place]] = place);
    List<Line> kept = new ArrayList<>();
    Map<Integer, Line> capping = new LinkedHashMap<>();
    for (int row : block.rows()) {
      SparseRow terms = stages.rows.get(row).renumbered(places);
      Line line = new Line(row, stages.rows.get(row).renumbered(stages.places), terms.columns[0]);
      if (isCap(terms, line.given) && !capping.containsKey(line.column)) {
        capping.put(line.column, line);
      } else {
        kept.add(line);
        own.add(terms);
      }
    }
    lines = kept.toArray(Line[]::new);
    caps = capping.values().toArray(Line[]::new);
    model.load(lower, upper, costs, own);
  }

  /** Throws if the block has no optimum even with its rows missed at a price. */
  Running solve(double[] x, BooleanSupplier stop) {
    double[] at = new double[links.length];
    double moved = 0;
    for (int i = 0; i < at.length; i++) {
      at[i] = x[links[i]];
      moved += last == null ? 0 : Math.abs(at[i] - last.at[i]);
    }
    if (last != null && moved < SAME) {
      return last;
    }
    Simplex.Status status = solveAt(x, stop);
    if (status == Simplex.Status.INFEASIBLE && !elastic) {
      makeElastic();
      status = solveAt(x, stop);
    }
    UnsolvedException.unless(status);
    Running running = new Running();
    running.at = at;
    running.cost = model.objective();
    running.values = model.values();
    running.duals = model.duals();
    running.reducedCosts = model.reducedCosts();
    running.statuses = model.statuses();
    running.feasible = true;
    for (int miss = columns.length; miss < running.values.length; miss++) {
      running.feasible &= running.values[miss] < MET;
    }
    last = running;
    return running;
  }

  /** Adds the cut's g to these entries, one for each column of the first stage. */
  void addGradient(Running running, double[] entries) {
    for (int i = 0; i < lines.length; i++) {
      lines[i].given.addTo(entries, -running.duals[i]);
    }
    for (Line cap : caps) {
      if (running.reducedCosts[cap.column] < 0) {
        cap.given.addTo(entries, -running.reducedCosts[cap.column]);
      }
    }
  }

  @Override
  public void close() {
    model.close();
  }

  // Only a sum of capacities, which is never below 0, can be the bound of a column from 0 up.
  private boolean isCap(SparseRow terms, SparseRow given) {
    return terms.columns.length == 1
        && terms.values[0] == 1
        && Double.isInfinite(terms.lower)
        && terms.upper >= 0
        && Arrays.stream(given.values).allMatch(value -> value < 0)
        && lower[terms.columns[0]] == 0
        && Double.isInfinite(upper[terms.columns[0]]);
  }

  private Simplex.Status solveAt(double[] x, BooleanSupplier stop) {
    double[] rowLower = new double[lines.length];
    double[] rowUpper = new double[lines.length];
    for (int i = 0; i < lines.length; i++) {
      double sum = lines[i].given.sumAt(x);
      rowLower[i] = lines[i].given.lower - sum;
      rowUpper[i] = lines[i].given.upper - sum;
    }
    for (Line cap : caps) {
      upper[cap.column] = Math.max(0, cap.given.upper - cap.given.sumAt(x));
    }
    model.setBounds(upper, rowLower, rowUpper);
    return model.solve(false, stop);
  }

  /** Lets the rows be missed at a price. That can only lower Q, so its cuts still hold. */
  private void makeElastic() {
    elastic = true;
    int next = columns.length;
    for (int i = 0; i < own.size(); i++) {
      SparseRow row = own.get(i);
      for (int sign : new int[] {1, -1}) {
        if (Double.isFinite(sign > 0 ? row.lower : row.upper)) {
          row = row.with(next++, sign);
        }
      }
      own.set(i, row);
    }
    lower = Arrays.copyOf(lower, next);
    upper = Arrays.copyOf(upper, next);
    costs = Arrays.copyOf(costs, next);
    Arrays.fill(upper, columns.length, next, LinearProgram.INFINITY);
    Arrays.fill(costs, columns.length, next, missCost);
    model.load(lower, upper, costs, own);
  }
}
