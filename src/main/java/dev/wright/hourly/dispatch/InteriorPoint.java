package dev.wright.hourly.dispatch;

import java.util.function.DoubleConsumer;

/**
 * Mehrotra's predictor-corrector method for a {@link BoxedLp}. With s = upper - x, it follows
 *
 * <pre>A x = b,  A'y + z - w = cost,  x z = s w = mu x the column's size</pre>
 *
 * to mu = 0. Where several dispatches cost the same, it ends between them.
 */
final class InteriorPoint {
  private static final int MOST_STEPS = 300;
  private static final double GAP_WANTED = 1e-8;
  private static final double TO_THE_EDGE = 0.9995;

  /** Steps that may pass without a better point before rounding is taken to have won. */
  private static final int PATIENCE = 8;

  private static final double GAP_NEAR_THE_END = 1e-5;

  /**
   * The best point found.
   *
   * @param duals by row, the objective's change per unit of its right-hand side
   * @param error the larger of the proved gap and the worst row's miss, both relative, with each
   *     row and column counted in its own size
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Optimum(double[] values, double[] duals, double error) {}

  private final BoxedLp lp;
  private final int n;
  private final BorderedCholesky normal;
  private final double[] x;
  private final double[] s;
  private final double[] z;
  private final double[] w;
  private final double[] y;
  private final double[] dx;
  private final double[] dz;
  private final double[] dw;
  private final double[] dy;
  private final double[] theta;
  private final double[] reduced;
  private final double[] missed;
  private final double[] pull;
  private double primalStep;
  private double dualStep;

  private InteriorPoint(BoxedLp lp) {
    this.lp = lp;
    n = lp.columns;
    normal = new BorderedCholesky(lp);
    x = new double[n];
    s = new double[n];
    z = new double[n];
    w = new double[n];
    dx = new double[n];
    dz = new double[n];
    dw = new double[n];
    theta = new double[n];
    reduced = new double[n];
    pull = new double[n];
    y = new double[lp.rows];
    dy = new double[lp.rows];
    missed = new double[lp.rows];
  }

  /**
   * Solves an LP that is feasible.
   *
   * @param price a typical dual of an hourly row
   * @param progress is told at each step how far the solve has come, from 0 to 1, and may throw
   */
  static Optimum solve(BoxedLp lp, double price, DoubleConsumer progress) {
    return new InteriorPoint(lp).run(price, progress);
  }

  private Optimum run(double price, DoubleConsumer progress) {
    centre(price);
    // An objective near zero is judged against this, a thousandth of a typical year's cost.
    double smallCost = 1e-3 * price * lp.rows;
    Optimum best = new Optimum(x.clone(), y.clone(), Double.POSITIVE_INFINITY);
    for (int step = 0, idle = 0; step < MOST_STEPS && idle < PATIENCE; step++) {
      double error = error(smallCost);
      if (error < best.error()) {
        System.arraycopy(x, 0, best.values(), 0, n);
        System.arraycopy(y, 0, best.duals(), 0, y.length);
        best = new Optimum(best.values(), best.duals(), error);
        idle = 0;
      } else if (best.error() < GAP_NEAR_THE_END) {
        idle++;
      }
      if (!(error > GAP_WANTED)) {
        break;
      }
      progress.accept(Math.max(0, Math.log(best.error()) / Math.log(GAP_WANTED)));
      advance();
    }
    return best;
  }

  /** With y = 0, the point of each column's box at which x z = s w = price x its size. */
  private void centre(double price) {
    for (int j = 0; j < n; j++) {
      double mu = price * lp.columnSize[j];
      double u = lp.upper[j];
      double k = Math.abs(lp.cost[j]) * u;
      double near = 2 * mu * u / (k + 2 * mu + Math.sqrt(k * k + 4 * mu * mu));
      x[j] = lp.cost[j] >= 0 ? near : u - near;
      s[j] = lp.cost[j] >= 0 ? u - near : near;
      z[j] = mu / x[j];
      w[j] = mu / s[j];
    }
  }

  /**
   * Any y proves a bound. With d = cost - A'y, the cost exceeds it by the sum of x d where d is
   * positive and of -s d where it is negative, less y'(b - A x).
   */
  private double error(double smallCost) {
    System.arraycopy(lp.rhs, 0, missed, 0, lp.rows);
    int[] start = lp.start;
    int[] rows = lp.entryRow;
    double[] values = lp.entryValue;
    double objective = 0;
    double gap = 0;
    for (int j = 0; j < n; j++) {
      double d = lp.cost[j];
      for (int e = start[j]; e < start[j + 1]; e++) {
        d -= values[e] * y[rows[e]];
        missed[rows[e]] -= values[e] * x[j];
      }
      reduced[j] = d;
      objective += lp.cost[j] * x[j] / lp.columnSize[j];
      gap += (d < 0 ? -d * s[j] : d * x[j]) / lp.columnSize[j];
    }
    double worst = 0;
    for (int i = 0; i < lp.rows; i++) {
      gap -= y[i] * missed[i] / lp.rowSize[i];
      worst = Math.max(worst, Math.abs(missed[i]) / (lp.rowSize[i] + Math.abs(lp.rhs[i])));
    }
    return Math.max(worst / 100, Math.abs(gap) / (Math.abs(objective) + smallCost));
  }

  private void advance() {
    double products = 0;
    for (int j = 0; j < n; j++) {
      theta[j] = x[j] * s[j] / (z[j] * s[j] + w[j] * x[j]);
      products += (x[j] * z[j] + s[j] * w[j]) / lp.columnSize[j];
      dz[j] = 0;
      dw[j] = 0;
    }
    normal.factor(theta);
    direction();
    double predicted = 0;
    for (int j = 0; j < n; j++) {
      double move = primalStep * dx[j];
      predicted +=
          ((x[j] + move) * (z[j] + dualStep * dz[j]) + (s[j] - move) * (w[j] + dualStep * dw[j]))
              / lp.columnSize[j];
    }
    double mu = Math.pow(predicted / products, 3) * products / (2 * n);
    for (int j = 0; j < n; j++) {
      dz[j] = (mu * lp.columnSize[j] - dx[j] * dz[j]) / x[j];
      dw[j] = (mu * lp.columnSize[j] + dx[j] * dw[j]) / s[j];
    }
    direction();
    for (int j = 0; j < n; j++) {
      x[j] += primalStep * dx[j];
      s[j] -= primalStep * dx[j];
      z[j] += dualStep * dz[j];
      w[j] += dualStep * dw[j];
    }
    for (int i = 0; i < y.length; i++) {
      y[i] += dualStep * dy[i];
    }
  }

  /** Newton's step, and how far it can be taken. On entry dz and dw hold the z and w aimed at. */
  private void direction() {
    int[] start = lp.start;
    int[] rows = lp.entryRow;
    double[] values = lp.entryValue;
    System.arraycopy(missed, 0, dy, 0, dy.length);
    for (int j = 0; j < n; j++) {
      double push = theta[j] * (reduced[j] - dz[j] + dw[j]);
      pull[j] = push;
      for (int e = start[j]; e < start[j + 1]; e++) {
        dy[rows[e]] += values[e] * push;
      }
    }
    normal.solve(dy);
    // The largest share of its distance to a bound that any variable would move.
    double primal = TO_THE_EDGE;
    double dual = TO_THE_EDGE;
    for (int j = 0; j < n; j++) {
      double sum = 0;
      for (int e = start[j]; e < start[j + 1]; e++) {
        sum += values[e] * dy[rows[e]];
      }
      double move = theta[j] * sum - pull[j];
      double down = -move / x[j];
      double up = move / s[j];
      dx[j] = move;
      dz[j] += z[j] * (down - 1);
      dw[j] += w[j] * (up - 1);
      primal = down > primal ? down : up > primal ? up : primal;
      dual = -dz[j] > dual * z[j] ? -dz[j] / z[j] : dual;
      dual = -dw[j] > dual * w[j] ? -dw[j] / w[j] : dual;
    }
    primalStep = TO_THE_EDGE / primal;
    dualStep = TO_THE_EDGE / dual;
  }
}
